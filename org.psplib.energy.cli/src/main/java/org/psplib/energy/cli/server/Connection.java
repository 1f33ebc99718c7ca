package org.psplib.energy.cli.server;

import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Where the conversation with the client stands. Requests are served only between initialize and shutdown. */
final class Connection {
    private enum Phase {
        NEW,
        SERVING,
        SHUT_DOWN
    }

    private volatile Phase phase = Phase.NEW;
    private volatile ClientAbilities abilities = ClientAbilities.NONE;

    static ResponseErrorException error(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    void initialize(@Nullable ClientCapabilities stated) {
        if (phase != Phase.NEW) {
            throw error(ResponseErrorCode.InvalidRequest, "The server has been initialized already.");
        }
        abilities = stated == null ? ClientAbilities.NONE : new ClientAbilities(stated);
        phase = Phase.SERVING;
    }

    void shutDown() {
        requireServing();
        phase = Phase.SHUT_DOWN;
    }

    void requireServing() {
        if (phase == Phase.NEW) {
            throw error(ResponseErrorCode.ServerNotInitialized, "Send initialize first.");
        } else if (phase == Phase.SHUT_DOWN) {
            throw error(ResponseErrorCode.InvalidRequest, "The server has been shut down. Only exit may follow.");
        }
    }

    boolean isServing() {
        return phase == Phase.SERVING;
    }

    boolean isShutDown() {
        return phase == Phase.SHUT_DOWN;
    }

    ClientAbilities abilities() {
        return abilities;
    }
}
