package org.psplib.energy.dsl.printing

import java.util.List
import org.eclipse.xtend2.lib.StringConcatenation

/** The templates of a printed file. They indent whatever they are given, however many lines it has. */
package class Layout {
    def static String file(List<String> declarations, String heading, List<String> paragraphs) {
        unixLines('''
            «FOR declaration : declarations»
                «declaration»

            «ENDFOR»
            «block(heading, #[paragraphs.join("\n\n")])»
        ''')
    }

    def static String block(String heading, List<String> lines) {
        unixLines('''
        «heading» {
            «FOR line : lines»
            «line»
            «ENDFOR»
        }''')
    }

    /** The same bytes on every platform, and no indentation on empty lines. */
    def private static String unixLines(CharSequence text) {
        text.toString.replace(StringConcatenation.DEFAULT_LINE_DELIMITER, "\n").replaceAll("\n +\n", "\n\n")
    }
}
