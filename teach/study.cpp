// Bison always reads the grammar first, even when the tables will be our own.
#include "teach/study.h"

#include <utility>

#include "teach/lr/simple_tables.h"

namespace t2c::teach {

StudyResult study_grammar(const SourceFile& file, const Bison& bison, const StudyPlan& plan) {
  const bool is_ours = plan.tables == "ll1" || plan.tables == "lr0" || plan.tables == "slr";
  BisonResult built = build_tables(bison, file.name, file.text, is_ours ? "" : plan.tables);
  if (!built.grammar) return {built.messages, {}};

  Study study = {std::move(*built.grammar)};
  if (plan.judges) study.classes = classify(study.grammar, bison);
  if (plan.tables == "ll1") {
    study.predictions = build_ll_table(study.grammar);
  } else if (is_ours) {
    const SimpleTables kind = plan.tables == "lr0" ? SimpleTables::kLr0 : SimpleTables::kSlr;
    study.grammar = with_simple_tables(std::move(study.grammar), kind);
  } else if (plan.judges) {
    study.advice = advise(study.grammar, bison, plan.effort);
  }
  return {built.messages, std::move(study)};
}

}  // namespace t2c::teach
