// The build compiles this file once for each command, and names its language.
#include "driver/command.h"

int main(int count, char** words) { return t2c::run_command(TOOL2C_LANGUAGE, count, words); }
