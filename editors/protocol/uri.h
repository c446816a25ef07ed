// Between an editor's URIs and our paths.
#pragma once

#include <string>
#include <string_view>

namespace t2c::editors {

// A URI of another scheme than `file`, as of a buffer that was never saved, is its own path.
std::string path_of_uri(std::string_view uri);

std::string uri_of_path(std::string_view path);

}  // namespace t2c::editors
