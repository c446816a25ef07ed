// Where source files come from. The compiler reads them through this interface alone, so they may
// be on a disk (files.h), in an editor's buffers, or in a web page.
#pragma once

#include <map>
#include <optional>
#include <string>

namespace t2c {

class FileSystem {
 public:
  virtual ~FileSystem() = default;

  // The same text for every path that leads to one file. Nothing if it leads to no plain file.
  virtual std::optional<std::string> identify(const std::string& path) const = 0;

  // Throws Failure. It may stop soon after `enough` bytes.
  virtual std::string read(const std::string& path, size_t enough) const = 0;
};

// Texts held in memory. They hide the files of the same paths in `behind`, if that is given.
class MemoryFiles : public FileSystem {
 public:
  explicit MemoryFiles(const FileSystem* behind = nullptr) : behind_(behind) {}

  void put(const std::string& path, std::string text);
  void remove(const std::string& path);

  std::optional<std::string> identify(const std::string& path) const override;
  std::string read(const std::string& path, size_t enough) const override;

 private:
  const FileSystem* behind_;
  std::map<std::string, std::string> texts_;  // by normal path
};

}  // namespace t2c
