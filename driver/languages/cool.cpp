// COOL's stages, for the driver.
#include "cgen/lower/cool/lower.h"
#include "driver/language.h"
#include "grammar/cool/parse.h"
#include "sema/cool/check.h"
#include "views/cool/views.h"

namespace t2c {

EmbeddedFiles cool_library();  // runtime/library; see driver/CMakeLists.txt

namespace {

class CoolFrontEnd : public FrontEnd {
 public:
  void parse(Workspace& workspace, const Options& options) override {
    const cool::Dialect dialect =
        options.standard == "stanford" ? cool::Dialect::kStanford : cool::Dialect::kExtended;
    tree_ =
        cool::parse_program(workspace, arena_, dialect, {options.import_folders, cool_library()});
  }

  void check(Workspace& workspace) override { cool::check(*tree_, arena_, workspace); }
  void lower(core::Program& program) override { cool::lower(*tree_, program); }
  Outline outline(const Sources& sources) const override { return cool::outline(*tree_, sources); }
  std::string format(SourceWriter& out) const override {
    return cool::format(*tree_->files[0], out);
  }

 private:
  Arena arena_;
  cool::Program* tree_ = nullptr;
};

}  // namespace

const Language& language() {
  static const Language kCool = {
      .name = "COOL",
      .command = "cool2c",
      .extension = ".cl",
      .make_front_end = []() -> std::unique_ptr<FrontEnd> {
        return std::make_unique<CoolFrontEnd>();
      },
      .has_imports = true,
      .standards = {"extended", "stanford"},
  };
  return kCool;
}

}  // namespace t2c
