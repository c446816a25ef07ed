// The front end of a language whose programs are one file: each stage is one function.
#pragma once

#include "compiler/language.h"

namespace t2c {

template <class Tree, auto parse_file, auto check_tree, auto lower_tree, auto outline_tree,
          auto format_tree, auto index_tree>
class OneFileFrontEnd : public FrontEnd {
 public:
  void parse(Workspace& workspace, const Request&) override {
    tree_ = parse_file(workspace, arena_, workspace.sources.files().front());
  }

  void check(Workspace& workspace) override { check_tree(*tree_, arena_, workspace); }
  void lower(core::Program& program) const override { lower_tree(*tree_, program); }
  Outline outline(const Sources& sources) const override { return outline_tree(*tree_, sources); }
  std::string format(SourceWriter& out) const override { return format_tree(*tree_, out); }
  Index index() const override { return index_tree(*tree_); }

 private:
  Arena arena_;
  Tree* tree_ = nullptr;
};

}  // namespace t2c
