// The part of ExpressionPrinter that writes operations. Most are a C operator or a call into the
// runtime, as the table in spellings.cpp says.
#include "cgen/analysis/shapes.h"
#include "cgen/print/expressions.h"
#include "cgen/print/foreign.h"

namespace t2c::core {
namespace {

std::string_view array_tag(const Type* array) {
  if (array->element->is_reference()) return "RT_TAG_REFERENCES";
  return array->element == &kInt && array != &kNarrowArray ? "RT_TAG_INTS" : "RT_TAG_BYTES";
}

// Among constants, a choice or a product has C's own types, which `...` would not convert.
bool may_have_other_type(const Expr& value, Level level, const WidthTable& widths) {
  if (value.type == &kBool) return false;
  if (ends_in_literal(value)) return true;
  if (const auto* choice = value.as<If>()) {
    auto is_string = [](const Expr* each) { return each->is<Text>() || each->is<Read>(); };
    return value.type != &kString || !is_string(choice->then) || !is_string(choice->otherwise);
  }
  if (level != Level::kProduct || value.is<Block>()) return value.is<Block>();
  const auto* left = value.as<Operation>()->operands[0]->as<Read>();
  return !left || widths.of(left->variable) != Width::kFull;
}

}  // namespace

void ExpressionPrinter::emit(const Operation& operation) {
  if (wraps(operation)) return emit_wrapping(operation);
  List<Expr*> operands = operation.operands;
  switch (operation.op) {
    case Op::kNot: out_ << "!"; return print(*operands[0], Level::kPrefix);
    case Op::kCast: return print_as(operation.type, *operands[0], level_of(operation));
    case Op::kOnlyObject: out_ << "&" << only_object(operation.type->klass, data_); return;
    case Op::kEnter:
      out_ << "RT_ENTER(" << core::quoted(operands[0]->as<Text>()->bytes.substr(0, kLongestFormat))
           << ")";
      return;
    case Op::kElement:
    case Op::kSetElement:
      print(*operands[0], Level::kPostfix);
      out_ << "->at[";
      print(*operands[1]);
      out_ << (operation.op == Op::kElement ? "]" : "] = ");
      if (operation.op == Op::kSetElement) print_as(operands[0]->type->element, *operands[2]);
      return;
    case Op::kConcatenate:
    case Op::kPrint:
    case Op::kFail: return emit_formatted(operation);
    case Op::kStaticArray: return emit_static_array(operation);
    case Op::kReadByte:
    case Op::kReadLine:
    case Op::kReadNumber:
    case Op::kReadNumberLine: return emit_reading(operation);
    default: break;
  }
  Spelling spelling = spelling_of(operation);
  spelling.level < Level::kPrefix ? emit_infix(operation, spelling.text)
                                  : emit_runtime_call(operation);
}

// A comparison takes another, or a `!`, only in parentheses. Unrelated pointers meet as `void *`.
void ExpressionPrinter::emit_infix(const Operation& operation, std::string_view symbol) {
  const Expr& left = *operation.operands[0];
  const Expr& right = *operation.operands[1];
  Level own = level_of(operation);
  const Level tighter = tighter_than(own);
  bool has_null = left.is<Constant>() || right.is<Constant>();
  if (left.type->is_reference() && !has_null && !data_.same_in_c(left.type, right.type)) {
    out_ << "(const void *)";
    print(left, Level::kPrefix);
  } else if (operation.type == &kInt && ends_in_literal(left) && ends_in_literal(right)) {
    out_ << "(int32_t)";
    print(left, Level::kPrefix);
  } else {
    print(left, left.type == &kBool ? Level::kPostfix : own == Level::kComparison ? tighter : own);
  }
  out_ << " " << symbol << " ";
  print(right, tighter);
}

void ExpressionPrinter::emit_runtime_call(const Operation& operation) {
  Spelling spelling = spelling_of(operation);
  if (operation.op == Op::kNewArray && data_.context().hot_spots.contains(&operation))
    spelling.text = "rt_new_short_array";
  if (spelling.level == Level::kPrefix) out_ << "(" << data_.cast_to(operation.type) << ")";
  out_ << spelling.text << "(";
  if (operation.op == Op::kNewArray) out_ << array_tag(operation.type) << ", ";
  if (operation.op == Op::kHold) out_ << locals_.storage.at(&operation) << ", ";
  if (operation.op == Op::kFinishDraft) out_ << "&" << locals_.storage.at(&operation) << ", ";
  std::string_view comma;
  for (const Expr* operand : operation.operands) {
    out_ << std::exchange(comma, ", ");
    print(*operand);
  }
  if (spelling.takes_site) {
    out_ << comma;
    print_site(operation.span);
  }
  out_ << ")";
}

void ExpressionPrinter::emit_static_array(const Operation& creation) {
  const int32_t capacity = creation.operands[1]->as<Constant>()->value;
  out_ << "(" << data_.cast_to(creation.type) << ")rt_new_array_in("
       << data_.static_storage(creation.type, capacity) << ", " << array_tag(creation.type) << ", ";
  print(*creation.operands[0]);
  out_ << ")";
}

// On a board, reading may find that input was lost. That error needs a place.
void ExpressionPrinter::emit_reading(const Operation& operation) {
  if (!data_.settings().freestanding) return emit_runtime_call(operation);
  out_ << "RT_READING(";
  print_site(operation.span);
  out_ << ", ";
  emit_runtime_call(operation);
  out_ << ")";
}

void ExpressionPrinter::emit_checked(const Expr& use, const Operation& check) {
  ++fused_checks_printed_;
  switch (check.op) {
    case Op::kCheckIndex: out_ << "rt_element("; break;
    case Op::kCheckBounds: out_ << "rt_element_within("; break;
    case Op::kCheckReceiver: out_ << "rt_receiver("; break;
    case Op::kCheckObject: out_ << "rt_some_object("; break;
    case Op::kCheckArray: out_ << "rt_some_array("; break;
    default: out_ << "rt_divisor(";
  }
  for (const Expr* operand : check.operands) {
    print(*operand);
    out_ << ", ";
  }
  print_site(check.span);
  out_ << ")";
  if (const auto* store = use.as<Operation>(); store && store->op == Op::kSetElement) {
    out_ << " = ";
    print_as(store->operands[0]->type->element, *store->operands[2]);
  }
}

void ExpressionPrinter::emit_formatted(const Operation& operation) {
  const Chain chain(operation.operands);
  if (operation.op == Op::kPrint && chain.values.empty()) {
    out_ << "rt_print_text(" << data_.c_text(chain.words[0]) << ")";
    return;
  }
  Spelling spelling = spelling_of(operation);
  bool is_one_number = chain.values.size() == 1 && chain.values[0]->type == &kInt;
  if (operation.op == Op::kPrint && is_one_number && data_.settings().freestanding) {
    spelling.text = "rt_print_number";
  }
  const std::string_view own = data_.chains().function_for(operation, chain, data_);
  out_ << (own.empty() ? spelling.text : own) << "(";
  if (!own.empty() && locals_.storage.contains(&operation))
    out_ << "&" << locals_.storage.at(&operation) << ", ";
  if (spelling.takes_site) {
    print_site(operation.span);
    out_ << ", ";
  }
  out_ << data_.c_text(chain.format());
  for (const Expr* value : chain.values) {
    const bool needs_cast = may_have_other_type(*value, level_of(*value), data_.context().widths);
    needs_cast ? out_ << ", (" << data_.cast_to(value->type) << ")" : out_ << ", ";
    print(*value, needs_cast ? Level::kPrefix : Level::kAssignment);
  }
  out_ << ")";
}

}  // namespace t2c::core
