package org.psplib.energy.cli.server;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.psplib.energy.dsl.ide.QuickFix;
import org.psplib.energy.dsl.ide.Snapshot;
import org.psplib.energy.dsl.ide.Span;

/** Offers quick fixes: as code actions or, to a client that knows none, as commands that send it the edit. */
final class CodeActions {
    static final String APPLY_FIX = "psplib-energy.applyFix";

    private CodeActions() {}

    static List<Either<Command, CodeAction>> at(
            CodeActionParams params, Snapshot snapshot, ClientAbilities client, CancelIndicator cancel) {
        List<String> only = params.getContext().getOnly();
        boolean wanted = only == null || only.contains(CodeActionKind.QuickFix) || only.contains(CodeActionKind.Empty);
        if (!wanted || !(client.codeActionLiterals() || client.appliesEdits())) {
            return List.of();
        }
        Protocol protocol = new Protocol(snapshot.text());
        Span asked = protocol.span(params.getRange());
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        for (Issue issue : snapshot.issues(cancel)) {
            boolean here = issue.getOffset() <= asked.end() && asked.offset() <= issue.getOffset() + issue.getLength();
            for (QuickFix fix : here && !cancel.isCanceled() ? QuickFix.of(snapshot, issue) : List.<QuickFix>of()) {
                CodeAction action = new CodeAction(fix.title());
                action.setKind(CodeActionKind.QuickFix);
                action.setDiagnostics(List.of(protocol.diagnostic(issue)));
                action.setEdit(
                        new WorkspaceEdit(Map.of(params.getTextDocument().getUri(), protocol.edits(fix.edits()))));
                actions.add(
                        client.codeActionLiterals()
                                ? Either.forRight(action)
                                : Either.forLeft(new Command(fix.title(), APPLY_FIX, List.of(action.getEdit()))));
            }
        }
        return actions;
    }

    /** The edit that a command of ours carries. */
    static WorkspaceEdit editOf(ExecuteCommandParams params) {
        if (APPLY_FIX.equals(params.getCommand())
                && params.getArguments() != null
                && params.getArguments().size() == 1
                && params.getArguments().get(0) instanceof JsonObject edit) {
            return new MessageJsonHandler(Map.of()).getGson().fromJson(edit, WorkspaceEdit.class);
        }
        throw Connection.error(
                ResponseErrorCode.InvalidParams, "The only command is " + APPLY_FIX + ", with one edit.");
    }
}
