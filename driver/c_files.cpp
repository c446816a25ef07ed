// Files are told apart by their suffixes, as a C compiler does it.
#include "driver/c_files.h"

#include <algorithm>
#include <bit>
#include <filesystem>
#include <type_traits>

#include "support/files.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

bool is_header(const std::string& file) { return file.ends_with(".h"); }

bool is_for_c(const std::string& file) {
  auto has = [&](std::string_view suffix) { return file.ends_with(suffix); };
  return has(".h") || has(".c") || has(".o") || has(".a") || has(".so");
}

constexpr const char* kSystemFolders[] = {"/usr/local/include", TOOL2C_MACHINE_HEADERS,
                                          "/usr/include"};

// What the C compiler that built us defines, of the macros that headers ask about.
constexpr const char* kHostDefinitions[] = {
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
    "__STDC_HOSTED__",
};

// As a `string.h` of the user's would, if the current folder were given with -I.
bool may_hide_system_header() {
  std::error_code problem;
  for (const auto& entry : fs::directory_iterator(".", problem)) {
    auto has_it = [&](const fs::path& folder) {
      return fs::exists(folder / entry.path().filename(), problem);
    };
    if (is_header(entry.path()) && std::ranges::any_of(kSystemFolders, has_it)) return true;
  }
  return false;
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

HeaderRequest CFiles::header_request(const std::vector<std::string>& folders,
                                     const Settings& settings) const {
  HeaderRequest request{headers, folders};
  const bool for_host = !settings.freestanding;
  request.pointer_size = for_host ? sizeof(void*) : settings.hardware.pointer;
  for (const size_t size : {2, 4, 8}) {
    if (std::ranges::count(definitions, "__SIZEOF_POINTER__=" + std::to_string(size)) > 0)
      request.pointer_size = size;
  }
  if (for_host) {
    std::ranges::copy(kSystemFolders, std::back_inserter(request.folders));
    std::ranges::copy(kHostDefinitions, std::back_inserter(request.definitions));
  }
  if (for_host && std::endian::native == std::endian::big)
    request.definitions.emplace_back("__BYTE_ORDER__=__ORDER_BIG_ENDIAN__");
  // Of the boards' processors, only the AVR has a signed `char`.
  if (for_host ? std::is_unsigned_v<char> : request.pointer_size > 2)
    append(request.definitions, "", {"__CHAR_UNSIGNED__", "CHAR_MIN=0", "CHAR_MAX=UCHAR_MAX"});
  append(request.definitions, "", definitions);
  return request;
}

// The program's C is compiled elsewhere, so the current folder must be named.
Command CFiles::compile_flags(const std::vector<std::string>& folders,
                              bool (*knows_iquote)()) const {
  Command flags;
  append(flags, "-D", definitions);
  if (headers.empty() && linked.empty()) return flags;
  flags.emplace_back(may_hide_system_header() && knows_iquote() ? "-iquote." : "-I.");
  append(flags, "-I", folders);
  return flags;
}

Command CFiles::link_arguments() const {
  Command arguments;
  for (const std::string& file : linked) {
    read_file(file, 1);  // our message for a missing file is clearer than a linker's
    if (file.ends_with(".so")) {
      arguments.push_back(fs::absolute(file));  // the program looks for it by this name
    } else {
      arguments.push_back(file.starts_with('-') || file.starts_with('@') ? "./" + file : file);
    }
  }
  append(arguments, "-L", library_folders);
  append(arguments, "-l", libraries);
  return arguments;
}

}  // namespace t2c
