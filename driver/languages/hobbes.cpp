// The stages of Hobbes, for the driver.
#include "ast/hobbes/print.h"
#include "cgen/lower/hobbes/lower.h"
#include "driver/language.h"
#include "grammar/hobbes/parse.h"
#include "sema/hobbes/check.h"

namespace t2c {
namespace {

class HobbesFrontEnd : public FrontEnd {
 public:
  void parse(Workspace& workspace, const Options&) override {
    tree_ = hobbes::parse(workspace, arena_, workspace.sources.files().front());
  }

  void check(Workspace& workspace) override { hobbes::check(*tree_, arena_, workspace); }
  void lower(core::Program& program) override { hobbes::lower(*tree_, program); }
  Outline outline(const Sources& sources) const override {
    return hobbes::outline(*tree_, sources);
  }
  std::string format(SourceWriter& out) const override { return hobbes::format(*tree_, out); }

 private:
  Arena arena_;
  hobbes::Expr* tree_ = nullptr;
};

}  // namespace

const Language& language() {
  static const Language kHobbes = {
      .name = "Hobbes",
      .command = "hobbes2c",
      .extension = ".hob",
      .make_front_end = []() -> std::unique_ptr<FrontEnd> {
        return std::make_unique<HobbesFrontEnd>();
      },
  };
  return kHobbes;
}

}  // namespace t2c
