// RFC 3986 lets a client escape more than it must, and in either case, so URIs are never compared.
#include "editors/protocol/uri.h"

#include <fmt/format.h>

#include <cctype>
#include <charconv>
#include <filesystem>

namespace t2c::editors {

std::string path_of_uri(std::string_view uri) {
  if (!uri.starts_with("file:")) return std::string(uri);
  uri.remove_prefix(5);
  if (uri.starts_with("//")) uri.remove_prefix(std::min(uri.find('/', 2), uri.size()));
  std::string path;
  for (size_t i = 0; i < uri.size(); ++i) {
    unsigned char byte = uri[i];
    const bool may_be_escape = byte == '%' && i + 2 < uri.size();
    if (may_be_escape &&
        std::from_chars(&uri[i + 1], &uri[i + 2] + 1, byte, 16).ptr == &uri[i + 2] + 1) {
      i += 2;
    } else {
      byte = uri[i];
    }
    path += static_cast<char>(byte);
  }
  return std::filesystem::path(path).lexically_normal();
}

std::string uri_of_path(std::string_view path) {
  std::string uri = "file://";
  for (const unsigned char byte : std::filesystem::path(path).lexically_normal().string()) {
    const bool is_plain =
        byte < 128 &&
        (std::isalnum(byte) || std::string_view("/-._~").find(byte) != std::string_view::npos);
    uri += is_plain ? std::string(1, static_cast<char>(byte)) : fmt::format("%{:02X}", byte);
  }
  return uri;
}

}  // namespace t2c::editors
