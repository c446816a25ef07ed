/* Takes the place of Bison's src/output.c and of its calls to other programs. The playground wants
 * only the report of the tables, so no parser is written and no m4 is needed. */
#include <config.h>

#include "execute.h"

void output(void) {}

int execute(const char* name, const char* path, const char* const* arguments, const char* folder,
            bool ignores_pipes, bool no_input, bool no_output, bool no_errors, bool is_slave,
            bool exits_on_error, int* signal) {
  return 127;
}

void skel_scanner_free(void) {}
