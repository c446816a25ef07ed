// Reading and writing whole files. Every failure is a Failure that names the file and the cause.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace t2c {

// "-" is standard input. Reading stops soon after `enough` bytes.
std::string read_file(const std::string& path, size_t enough = SIZE_MAX);

enum class FileKind { kData, kExecutable };

// Writes all of `bytes` or leaves the file as it was. "-" is standard output.
void write_file(const std::string& path, std::string_view bytes, FileKind kind = FileKind::kData);

bool same_file(const std::string& first, const std::string& second);

}  // namespace t2c
