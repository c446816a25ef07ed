// Only the lines that change what a program means are read, and as the command line would read
// them. So nothing in the file can make the server run, build or write anything.
#include "driver/project.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <sstream>

#include "compiler/language.h"
#include "driver/options.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/unicode.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view kFlags[] = {"--target", "--std", "--export", "-I", "-D"};
constexpr size_t kLargestFile = 1 << 20;
constexpr size_t kMostProjectFiles = 20'000;

// Empty if there is none.
fs::path find_flags_file(const fs::path& program, const FileSystem& files) {
  for (fs::path folder = program; program.is_absolute() && folder.has_relative_path();) {
    folder = folder.parent_path();
    if (files.identify(folder / "tool2c-flags.txt")) return folder / "tool2c-flags.txt";
  }
  return {};
}

std::string trimmed(const std::string& text, const char* before) {
  const size_t start = text.find_first_not_of(before);
  if (start == std::string::npos) return "";
  return text.substr(start, text.find_last_not_of(" \t") + 1 - start);
}

class FlagsReader {
 public:
  FlagsReader(const Request& request, fs::path folder)
      : request_(request), folder_(std::move(folder)) {}

  // The words of a command line.
  std::vector<std::string> run(const std::string& text) {
    std::istringstream lines(text);
    for (std::string line; std::getline(lines, line);) {
      line = trimmed(line, " \t");
      if (!line.empty() && line[0] != '#') take(line);
    }
    return words_;
  }

 private:
  std::string in_folder(const std::string& path) const {
    return (folder_ / path).lexically_normal();
  }

  // A flag's value may follow it after `=` or a space, or on the next line.
  void take(const std::string& line) {
    if (!waiting_.empty()) return add_flag(std::exchange(waiting_, ""), line);
    if (line[0] != '-') return add_file(line);
    for (const std::string_view flag : kFlags) {
      if (!line.starts_with(flag)) continue;
      const std::string value = trimmed(line.substr(flag.size()), "= \t");
      value.empty() ? void(waiting_ = flag) : add_flag(flag, value);
    }
  }

  void add_flag(std::string_view flag, std::string value) {
    if (flag == "--std" && request_.language.standards.empty()) return;
    if (flag == "--target" && value == "list") throw Failure("there is no board `list`");
    const bool is_port =
        flag == "--target" && request_.files.identify(in_folder(value + "/board.conf"));
    if (flag == "-I" || is_port) value = in_folder(value);
    words_.push_back(fmt::format("{}{}{}", flag, flag.size() > 2 ? "=" : "", value));
  }

  // A header that is not in the folder is looked for as on the command line.
  void add_file(const std::string& name) {
    const std::string path = in_folder(name);
    if (name.ends_with(".h")) words_.push_back(request_.files.identify(path) ? path : name);
    const bool is_part =
        request_.language.has_imports && name.ends_with(request_.language.extension);
    if (is_part) words_.push_back(path);
  }

  const Request& request_;
  fs::path folder_;
  std::string_view waiting_;
  std::vector<std::string> words_ = {"tool2c", "--check", "program"};
};

Options options_of(const Language& language, std::vector<std::string> words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size());
  for (std::string& word : words) pointers.push_back(word.data());
  Options options(language);
  read_options(static_cast<int>(pointers.size()), pointers.data(), options);
  return options;
}

}  // namespace

void apply_project_flags(Request& request) {
  const fs::path file = find_flags_file(request.inputs[0], request.files);
  if (file.empty()) return;
  try {
    const std::optional<std::string> text = decode_source(request.files.read(file, kLargestFile));
    if (!text || text->size() >= kLargestFile) throw Failure("it is not a short text file");
    const Request flags =
        options_of(request.language, FlagsReader(request, file.parent_path()).run(*text)).request();
    request.import_folders = flags.import_folders;
    request.standard = flags.standard;
    request.headers = flags.headers;
    request.exports = flags.exports;
    // The files that are listed are one program, for those who are among them.
    if (std::ranges::count(flags.inputs, request.inputs[0]) == 0) return;
    request.inputs.insert(request.inputs.end(), flags.inputs.begin() + 1, flags.inputs.end());
  } catch (const Failure& failure) {
    throw Failure(fmt::format("{}: {}", file.string(), failure.what()));
  }
}

std::vector<std::string> files_of_project(const std::string& path) {
  std::set<std::string> paths;
  std::error_code problem;
  for (const auto& entry : fs::directory_iterator(fs::path(path).parent_path(), problem)) {
    paths.insert(entry.path());
  }
  const fs::path root = find_flags_file(path, disk()).parent_path();
  fs::recursive_directory_iterator entry(root, fs::directory_options::skip_permission_denied,
                                         problem);
  for (; !problem && entry != end(entry) && paths.size() < kMostProjectFiles;
       entry.increment(problem)) {
    if (entry->path().filename().string().starts_with('.')) entry.disable_recursion_pending();
    paths.insert(entry->path());
  }
  return {paths.begin(), paths.end()};
}

}  // namespace t2c
