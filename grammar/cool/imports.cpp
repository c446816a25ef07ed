// The list of source files is also the list of work: an import adds a file to its end, unless the
// file is there already. So each is parsed once, and a cycle of imports needs no care.
#include <cctype>
#include <filesystem>

#include "grammar/cool/parse.h"

namespace t2c::cool {
namespace {

namespace fs = std::filesystem;

std::string with_other_initial(std::string name) {
  const auto initial = static_cast<unsigned char>(name[0]);
  name[0] =
      static_cast<char>(std::isupper(initial) ? std::tolower(initial) : std::toupper(initial));
  return name;
}

class Importer {
 public:
  Importer(Workspace& workspace, const ImportPath& path) : workspace_(workspace), path_(path) {}

  void load(const Import& import, const SourceFile& importer) {
    std::vector<fs::path> folders = {fs::path(importer.name).parent_path()};
    folders.insert(folders.end(), path_.folders.begin(), path_.folders.end());
    const std::string name = fmt::format("{}.cl", import.name);
    const std::string other = with_other_initial(name);
    if (load_from(folders, name) || load_from(folders, other)) return;
    if (load_bundled(name) || load_bundled(other)) return;

    std::vector<std::string> places;
    places.reserve(folders.size() + 1);
    for (const fs::path& folder : folders) {
      places.push_back(fmt::format("`{}`", folder.empty() ? "." : folder.string()));
    }
    places.emplace_back("the bundled library");
    workspace_.diagnostics
        .error(import.name.span, "there is no file `{}` in {}", name, list_of(places, "or"))
        .hint("name its folder with -I");
    workspace_.damage.lost_declarations = true;
  }

 private:
  bool load_from(const std::vector<fs::path>& folders, const std::string& name) {
    for (const fs::path& folder : folders) {
      const std::string file = folder / name;
      if (!path_.files.identify(file)) continue;
      workspace_.sources.load(path_.files, file);
      return true;
    }
    return false;
  }

  bool load_bundled(const std::string& name) {
    for (const EmbeddedFile& file : path_.library.files) {
      if (file.path != name) continue;
      if (bundled_.insert(file.path).second) {
        workspace_.sources.add("<library>/" + name, std::string(file.text));
      }
      return true;
    }
    return false;
  }

  Workspace& workspace_;
  const ImportPath& path_;
  std::unordered_set<std::string_view> bundled_;  // those loaded so far
};

}  // namespace

Program* parse_program(Workspace& workspace, Arena& arena, Dialect dialect,
                       const ImportPath& path) {
  auto* program = arena.make<Program>(dialect);
  Importer importer(workspace, path);
  for (size_t next = 0; next < workspace.sources.files().size(); ++next) {
    const SourceFile& source = workspace.sources.files()[next];
    File* file = parse_file(workspace, arena, source, dialect);
    if (!file) continue;
    program->files.add(arena, file);
    if (workspace.log && workspace.log->skips_imports) continue;
    for (const Import& import : file->imports) {
      if (dialect == Dialect::kExtended) {
        importer.load(import, source);
      } else {
        workspace.damage.lost_declarations = true;  // the parser has refused it
      }
    }
  }
  return program;
}

}  // namespace t2c::cool
