// COOL's stages, for the table of languages.
#include "cgen/lower/cool/lower.h"
#include "compiler/language.h"
#include "grammar/cool/parse.h"
#include "sema/cool/check.h"
#include "views/cool/views.h"

namespace t2c {

EmbeddedFiles cool_library();  // runtime/library; see compiler/CMakeLists.txt

namespace {

class CoolFrontEnd : public FrontEnd {
 public:
  void parse(Workspace& workspace, const Request& request) override {
    const cool::Dialect dialect =
        request.standard == "stanford" ? cool::Dialect::kStanford : cool::Dialect::kExtended;
    tree_ = cool::parse_program(workspace, arena_, dialect,
                                {request.files, request.import_folders, cool_library()});
  }

  void check(Workspace& workspace) override { cool::check(*tree_, arena_, workspace); }
  void lower(core::Program& program) const override { cool::lower(*tree_, program); }
  Outline outline(const Sources& sources) const override { return cool::outline(*tree_, sources); }
  std::string format(SourceWriter& out) const override {
    return cool::format(*tree_->files[0], out);
  }
  Index index() const override { return cool::index_names(*tree_); }

 private:
  Arena arena_;
  cool::Program* tree_ = nullptr;
};

}  // namespace

std::unique_ptr<FrontEnd> make_cool_front_end() { return std::make_unique<CoolFrontEnd>(); }

}  // namespace t2c
