// The C side of a command line: headers to read, and what to pass on to the C compiler.
#pragma once

#include <string>
#include <vector>

#include "cgen/settings.h"
#include "compiler/request.h"
#include "support/process.h"

namespace t2c {

struct CFiles {
  std::vector<std::string> headers;
  std::vector<std::string> linked;  // .c, .o, .a and .so files, in their order
  std::vector<std::string> libraries;
  std::vector<std::string> library_folders;
  std::vector<std::string> definitions;

  // Moves them out of `inputs`. A program may have any name, so one file is always left.
  void take_from(std::vector<std::string>& inputs);

  // `folders` are those of -I. This machine's own headers are searched only for the host.
  HeaderRequest header_request(const std::vector<std::string>& folders,
                               const Settings& settings) const;

  // For the C compiler, before every source. `knows_iquote` is asked only if that flag is needed.
  Command compile_flags(const std::vector<std::string>& folders, bool (*knows_iquote)()) const;

  // For it too, after the program. The files come first, in the order of `linked`.
  Command link_arguments() const;
};

}  // namespace t2c
