// Files are told apart by their suffixes, as a C compiler does it.
#include "driver/c_files.h"

#include <algorithm>

#include "support/files.h"

namespace t2c {
namespace {

bool is_header(const std::string& file) { return file.ends_with(".h"); }

bool is_for_c(const std::string& file) {
  auto has = [&](std::string_view suffix) { return file.ends_with(suffix); };
  return has(".h") || has(".c") || has(".o") || has(".a") || has(".so");
}

// What the C compiler that built us defines, of the macros that headers ask about.
std::vector<std::string> host_definitions() {
  return {
#ifdef __linux__
    "__linux__",
#endif
#ifdef __unix__
        "__unix__",
#endif
#ifdef __APPLE__
        "__APPLE__",
#endif
#ifdef __x86_64__
        "__x86_64__",
#endif
#ifdef __aarch64__
        "__aarch64__",
#endif
#ifdef __LP64__
        "__LP64__",
#endif
#ifdef __CHAR_UNSIGNED__
        "__CHAR_UNSIGNED__", "CHAR_MIN=0", "CHAR_MAX=UCHAR_MAX",
#endif
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
        "__BYTE_ORDER__=__ORDER_BIG_ENDIAN__",
#endif
        "__STDC_HOSTED__"
  };
}

void append(std::vector<std::string>& list, std::string_view flag,
            const std::vector<std::string>& values) {
  for (const std::string& value : values) list.push_back(std::string(flag) + value);
}

}  // namespace

void CFiles::take_from(std::vector<std::string>& inputs) {
  const bool has_program = !std::ranges::all_of(inputs, is_for_c);
  std::vector<std::string> programs;
  for (const std::string& file : inputs) {
    const bool is_program = !is_for_c(file) || (!has_program && programs.empty());
    (is_program ? programs : is_header(file) ? headers : linked).push_back(file);
  }
  inputs = programs;
}

HeaderRequest CFiles::header_request(const std::vector<std::string>& folders, bool for_host) const {
  HeaderRequest request{headers, folders};
  if (for_host) {
    append(request.folders, "", {"/usr/local/include", TOOL2C_MACHINE_HEADERS, "/usr/include"});
    request.definitions = host_definitions();
  }
  append(request.definitions, "", definitions);
  return request;
}

// The program's C is compiled elsewhere, so the current folder must be named. With -I, a file there
// such as `string.h` would hide the system's.
Command CFiles::compile_flags(const std::vector<std::string>& folders, bool has_iquote) const {
  Command flags;
  append(flags, "-D", definitions);
  if (headers.empty() && linked.empty()) return flags;
  flags.emplace_back(has_iquote ? "-iquote." : "-I.");
  append(flags, "-I", folders);
  return flags;
}

Command CFiles::link_arguments() const {
  Command arguments;
  for (const std::string& file : linked) {
    read_file(file, 1);  // our message for a missing file is clearer than a linker's
    arguments.push_back(file.starts_with('-') || file.starts_with('@') ? "./" + file : file);
  }
  append(arguments, "-L", library_folders);
  append(arguments, "-l", libraries);
  return arguments;
}

}  // namespace t2c
