// --lsp: the language server on standard input and output.
#pragma once

namespace t2c {

// Returns the exit status that the protocol asks for.
int serve_editor();

}  // namespace t2c
