// Notices a program that was given to the wrong compiler.
#pragma once

#include "compiler/language.h"

namespace t2c {

// The workspace has syntax errors. If its first file is plainly in another language, they are
// replaced by one error that names that language's command.
void blame_other_language(const Language& own, Workspace& workspace);

}  // namespace t2c
