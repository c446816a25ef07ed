// Reading and writing whole files. Every failure is a Failure that names the file and the cause.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "support/file_system.h"

namespace t2c {

// "-" is standard input. Reading stops soon after `enough` bytes.
std::string read_file(const std::string& path, size_t enough = SIZE_MAX);

enum class FileKind { kData, kExecutable };

// Writes all of `bytes` or leaves the file as it was. "-" is standard output.
void write_file(const std::string& path, std::string_view bytes, FileKind kind = FileKind::kData);

struct FileToWrite {
  std::string path;
  std::string_view bytes;
  FileKind kind = FileKind::kData;
};

// If one cannot be written, none is replaced.
void write_files(std::span<const FileToWrite> files);

// False for a device, a pipe, or a name of one of our descriptors.
bool is_replaceable(const std::string& path);

// To standard error. A failure could be told to nobody.
void write_errors(std::string_view text);

bool same_file(const std::string& first, const std::string& second);

// Whether writing to one would write to the other. Neither need exist.
bool same_place(const std::string& first, const std::string& second);

// The machine's own files, with "-" for standard input.
const FileSystem& disk();

// True if standard error is a terminal and NO_COLOR is not set.
bool errors_want_colour();

}  // namespace t2c
