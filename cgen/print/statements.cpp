// The part of FunctionPrinter that writes blocks, declarations, `if` and `return`.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/print/function_printer.h"

namespace t2c::core {
namespace {

constexpr unsigned kDeepestBraces = 50;  // C99 promises 127 blocks, and an `if` counts as two
constexpr unsigned kLongestElseIf = 200;

}  // namespace

bool FunctionPrinter::is_flat() const { return flat_depth_ > 0 || out_.depth() >= kDeepestBraces; }

void FunctionPrinter::print_items(const Expr* block) {
  List<Expr*> items = block->as<Block>()->items;
  for (size_t i = 0; i < items.size(); ++i) {
    if (locals_.checks.is_fused(items[i])) continue;
    comments_.print_before(*items[i]);
    if (i + 1 < items.size() && starts_loop(*items[i], *items[i + 1])) {
      const size_t mark = names_.mark();
      comments_.print_before(*items[++i]);
      print_loop(*items[i]->as<Loop>(), items[i - 1]);
      names_.release(mark);
    } else if (i > 0 && items[i]->is<Return>() && never_ends_normally(*items[i - 1])) {
      const bool had_roots = std::exchange(has_roots_, false);  // it is there only for C's sake
      print_statement(*items[i]);
      has_roots_ = had_roots;
    } else {
      print_statement(*items[i]);
    }
  }
}

void FunctionPrinter::print_inside_braces(const Expr* block) {
  size_t mark = names_.mark();
  out_.indent();
  if (block == locals_.roots.branch) set_up_roots();
  print_items(block);
  if (block == locals_.roots.branch) {
    drop_roots_after(*block);
    has_roots_ = false;
  }
  out_.outdent();
  names_.release(mark);
}

void FunctionPrinter::print_statement(const Expr& statement) {
  out_.come_from(statement.span);
  if (const auto* choice = statement.as<If>()) {
    is_flat() ? print_flat_if(*choice) : print_if(*choice);
  } else if (const auto* loop = statement.as<Loop>()) {
    print_loop(*loop, nullptr);
  } else if (const auto* jump = statement.as<Jump>()) {
    print_jump(*jump);
  } else if (const auto* exit = statement.as<Return>()) {
    print_return(*exit);
  } else if (const auto* declare = statement.as<Declare>()) {
    out_.begin();
    print_declaration(*declare);
    (out_ << ";").end();
    if (!declare->operands[0]->is<Constant>()) keep(declare->variable);
  } else {
    out_.begin();
    expressions_.print_for_effect(statement);
    (out_ << ";").end();
  }
}

// C++ does not let a `goto` pass a declaration that has a value.
void FunctionPrinter::print_declaration(const Declare& declare) {
  const Variable* variable = declare.variable;
  std::string_view& name = locals_.variables[variable->id];
  const bool is_temporary = variable->name.empty();
  if (const auto* predecessor = is_temporary ? temporaries().predecessor_of(variable) : nullptr) {
    out_ << (name = locals_.variables[predecessor->id]);
  } else {
    name = names_.take(is_temporary ? temporaries().wish_for(variable) : variable->name);
    out_ << data_.type_of(variable) << name;
    if (data_.context().unset_variables.contains(variable) && flat_depth_ == 0) return;
    if (flat_depth_ > 0) out_ << "; " << name;
  }
  out_ << " = ";
  expressions_.print_as(variable->type, *declare.operands[0]);
}

// The roots must stand for as long as anything may be allocated.
void FunctionPrinter::print_return(const Return& exit) {
  if (has_roots_ && exit.value &&
      data_.context().effects.of_tree(*exit.value).has(Effects::kCollects))
    return print_return_by_name(*exit.value);
  if (has_roots_) out_.line("RT_DROP_ROOTS();");
  if (!exit.value) return out_.line("return;");
  out_.begin() << "return ";
  expressions_.print_as(function_.result, *exit.value);
  (out_ << ";").end();
}

void FunctionPrinter::print_return_by_name(const Expr& value) {
  const std::string_view name = names_.take("result");
  out_.begin() << data_.type(function_.result) << name;
  if (flat_depth_ > 0) out_ << "; " << name;
  out_ << " = ";
  expressions_.print_as(function_.result, value);
  (out_ << ";").end();
  out_.line("RT_DROP_ROOTS();");
  out_.line("return ", name, ";");
}

void FunctionPrinter::print_if(const If& first) {
  const If* choice = &first;
  for (unsigned count = 1;; ++count) {
    out_.come_from(choice->span);
    out_.begin() << (count == 1 ? "if (" : "} else if (");
    expressions_.print(*choice->condition, Level::kComma);
    (out_ << ") {").end();
    print_inside_braces(choice->then);
    if (!choice->otherwise) break;
    List<Expr*> rest = choice->otherwise->as<Block>()->items;
    const bool is_alone =
        choice->otherwise != locals_.roots.branch &&
        (rest.size() == 1 || (rest.size() == 2 && locals_.checks.is_fused(rest[0])));
    const If* next = is_alone ? rest.back()->as<If>() : nullptr;
    if (!next || count == kLongestElseIf) {
      const bool is_split = is_checked_copy(*choice->otherwise, *choice);
      out_.line("} else {", is_split ? " /* the same loop, with its checks */" : "");
      flat_depth_ += next ? 1 : 0;
      print_inside_braces(choice->otherwise);
      flat_depth_ -= next ? 1 : 0;
      break;
    }
    choice = next;
  }
  out_.line("}");
}

void FunctionPrinter::print_jump_unless(const Expr& condition, std::string_view label,
                                        int64_t number) {
  out_.begin() << "if (!";
  expressions_.print(condition, Level::kPrefix);
  (out_ << ") goto " << label << number << ";").end();
}

void FunctionPrinter::print_flat_if(const If& choice) {
  int64_t number = ++labels_;
  ++flat_depth_;
  print_jump_unless(*choice.condition, "else_", number);
  print_items(choice.then);
  if (choice.otherwise) out_.line("goto end_", number, ";");
  out_.line("else_", number, ":;");
  if (choice.otherwise) {
    print_items(choice.otherwise);
    out_.line("end_", number, ":;");
  }
  --flat_depth_;
}

}  // namespace t2c::core
