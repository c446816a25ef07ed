// Tool's stages, for the driver.
#include "ast/tool/print.h"
#include "cgen/lower/tool/lower.h"
#include "driver/language.h"
#include "grammar/tool/parse.h"
#include "sema/tool/check.h"

namespace t2c {
namespace {

class ToolFrontEnd : public FrontEnd {
 public:
  void parse(Workspace& workspace, const Options&) override {
    tree_ = tool::parse(workspace, arena_, workspace.sources.files().front());
  }

  void check(Workspace& workspace) override { tool::check(*tree_, workspace); }
  void lower(core::Program& program) override { tool::lower(*tree_, program); }
  Outline outline(const Sources& sources) const override { return tool::outline(*tree_, sources); }
  std::string format(SourceWriter& out) const override { return tool::format(*tree_, out); }

 private:
  Arena arena_;
  tool::Program* tree_ = nullptr;
};

}  // namespace

const Language& language() {
  static const Language kTool = {
      .name = "Tool",
      .command = "tool2c",
      .extension = ".tool",
      .make_front_end = []() -> std::unique_ptr<FrontEnd> {
        return std::make_unique<ToolFrontEnd>();
      },
  };
  return kTool;
}

}  // namespace t2c
