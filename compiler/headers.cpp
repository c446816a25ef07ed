// The headers' tree is needed only until the interface has been made of it.
#include "compiler/headers.h"

#include <algorithm>

#include "grammar/c/read.h"
#include "sema/c/interface.h"

namespace t2c {

void read_c_interface(const Request& request, Workspace& workspace) {
  const HeaderRequest& wanted = request.headers;
  if (wanted.names.empty() && wanted.built_in.empty()) return;
  const c::Search search{request.files, wanted.folders, wanted.definitions, wanted.pointer_size};
  std::deque<CClass>& classes = workspace.c.classes;
  std::vector<const SourceFile*> files;
  for (const BuiltInHeader& header : wanted.built_in) {
    files.push_back(&workspace.sources.add_header("<" + header.name + ">", header.text));
    classes.push_back({CClass::kBuiltInHeader, header.name, {}});
  }
  for (const std::string& name : wanted.names) {
    const SourceFile* file = &c::load_header(workspace.sources, search, name);
    if (std::ranges::count(files, file) > 0) continue;
    files.push_back(file);
    classes.push_back({CClass::kHeader, name, {}});
  }

  Arena arena;
  c::make_interface(c::read_headers(workspace, arena, search, files), workspace.c);
  for (size_t i = 0; i < wanted.built_in.size(); ++i) {
    const auto& obstacles = wanted.built_in[i].obstacles;
    for (CFunction& function : classes[i].functions) {
      if (obstacles.contains(function.name)) function.obstacle = obstacles.at(function.name);
    }
  }
}

}  // namespace t2c
