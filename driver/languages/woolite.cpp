// Woolite's stages, for the driver.
#include "ast/woolite/print.h"
#include "cgen/lower/woolite/lower.h"
#include "driver/language.h"
#include "grammar/woolite/parse.h"
#include "sema/woolite/check.h"

namespace t2c {
namespace {

class WooliteFrontEnd : public FrontEnd {
 public:
  void parse(Workspace& workspace, const Options&) override {
    tree_ = woolite::parse(workspace, arena_, workspace.sources.files().front());
  }

  void check(Workspace& workspace) override { woolite::check(*tree_, arena_, workspace); }
  void lower(core::Program& program) override { woolite::lower(*tree_, program); }
  Outline outline(const Sources& sources) const override {
    return woolite::outline(*tree_, sources);
  }
  std::string format(SourceWriter& out) const override { return woolite::format(*tree_, out); }

 private:
  Arena arena_;
  woolite::Program* tree_ = nullptr;
};

}  // namespace

const Language& language() {
  static const Language kWoolite = {
      .name = "Woolite",
      .command = "woolite2c",
      .extension = ".wool",
      .make_front_end = []() -> std::unique_ptr<FrontEnd> {
        return std::make_unique<WooliteFrontEnd>();
      },
  };
  return kWoolite;
}

}  // namespace t2c
