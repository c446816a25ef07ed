// Most operations are a C operator or a call into the runtime, as the table in `spelling_of` says.
#include "cgen/print/expressions.h"

#include <stdexcept>

#include "cgen/print/foreign.h"

namespace t2c::core {
namespace {

constexpr uint32_t kMostBases = 2;  // beyond `base.base.`, a cast is shorter

struct Spelling {
  std::string_view text;
  Level level = Level::kPostfix;  // for a function; anything looser is an infix operator
  bool takes_site = false;
};

bool has_positive_divisor(const Operation& division) {
  const auto* divisor = division.operands[1]->as<Constant>();
  return divisor && divisor->value > 0;
}

Spelling spelling_of(const Operation& operation) {
  using enum Op;
  auto checked = [](std::string_view name) { return Spelling{name, Level::kPostfix, true}; };
  switch (operation.op) {
    case kAdd:
    case kSubtract:
    case kMultiply:
    case kNegate: return {"", Level::kPrefix};
    case kDivide:
      return has_positive_divisor(operation) ? Spelling{"/", Level::kProduct} : Spelling{"rt_div"};
    case kRemainder:
      return has_positive_divisor(operation) ? Spelling{"%", Level::kProduct} : Spelling{"rt_mod"};
    case kAddExact: return {"+", Level::kSum};
    case kSubtractExact: return {"-", Level::kSum};
    case kMultiplyExact: return {"*", Level::kProduct};
    case kEqual: return {"==", Level::kComparison};
    case kNotEqual: return {"!=", Level::kComparison};
    case kLess: return {"<", Level::kComparison};
    case kLessOrEqual: return {"<=", Level::kComparison};
    case kGreater: return {">", Level::kComparison};
    case kGreaterOrEqual: return {">=", Level::kComparison};
    case kNot:
    case kCast: return {"", Level::kPrefix};
    case kElement: return {""};
    case kSetElement: return {"", Level::kAssignment};
    case kNewArray: return {"rt_new_array", Level::kPrefix, true};
    case kStaticArray: return {"rt_new_array_in", Level::kPrefix};
    case kCopy: return {"rt_copy", Level::kPrefix, true};
    case kLength: return {"rt_length"};
    case kWillChange: return {"rt_will_change"};
    case kForgetRoot: return {"RT_FORGET"};
    case kHeapMark: return {"rt_heap_mark"};
    case kReuseSince: return {"rt_reuse_since"};
    case kMaybeForever: return {"RT_MAYBE_FOREVER"};
    case kEnter: return {"RT_ENTER"};
    case kCalling: return checked("RT_CALLING");
    case kLeave: return {"RT_LEAVE"};
    case kCheckStack: return checked("RT_CHECK_STACK");
    case kOffsetIndex: return {"rt_index"};
    case kCursor: return {"rt_cursor"};
    case kWrapAround: return {"rt_wrap_around"};
    case kHold: return {"rt_hold"};
    case kLeast: return {"rt_min"};
    case kGreatest: return {"rt_max"};
    case kChoose: return {"rt_choose"};
    case kBoth: return {"rt_both"};
    case kEither: return {"rt_either"};
    case kWiden: return {"rt_wide"};
    case kNaturalQuotient: return {"rt_quotient"};
    case kNaturalRemainder: return {"rt_remainder"};
    case kIsIndex: return {"rt_is_index"};
    case kCovers: return {"rt_covers"};
    case kCoversStrides: return {"rt_covers_strides"};
    case kLengthOrZero: return {"rt_length_or_zero"};
    case kConcatenate: return checked("rt_concat");
    case kTextLength: return {"rt_text_length"};
    case kTextEqual: return {"rt_same_text"};
    case kTextCompare: return {"rt_compare"};
    case kSubstring: return checked("rt_substring");
    case kFirstByte: return {"rt_first_byte"};
    case kTextOfByte: return checked("rt_text_of_byte");
    case kBytesOfText: return checked("rt_bytes_of_text");
    case kPrint: return {"rt_print"};
    case kWriteByte: return {"rt_write_byte"};
    case kFlush: return {"rt_flush"};
    case kReadByte: return {"rt_read_byte"};
    case kReadLine: return checked("rt_read_line");
    case kReadNumber: return {"rt_read_number"};
    case kReadNumberLine: return {"rt_read_number_line"};
    case kExit: return {"rt_exit"};
    case kFail: return checked("rt_fail");
    case kCallC: {
      const CFunction& callee = *operation.callee;
      return {callee.wrapper, Level::kPostfix, callee.copies() || callee.is_built_in};
    }
    case kOnlyObject: return {"", Level::kPrefix};
    case kShareStreams: return {"rt_share_streams"};
    case kCheckReceiver: return checked("rt_check_receiver");
    case kCheckObject: return checked("rt_check_object");
    case kCheckArray: return checked("rt_check_array");
    case kCheckIndex: return checked("rt_check_index");
    case kCheckBounds: return checked("rt_check_bounds");
    case kCheckDivisor: return checked("rt_check_divisor");
  }
  throw std::logic_error("an operation with no spelling");
}

bool is_quoted(std::string_view code) {
  return (code[0] == '\'' || code[0] == '"') && code.back() == code[0];
}

std::string character(char byte) {
  if (byte == '\n' || byte == '\t') return byte == '\n' ? "'\\n'" : "'\\t'";
  return std::string(byte == '\'' || byte == '\\' ? "'\\" : "'") + byte + '\'';
}

std::string_view array_tag(const Type* array) {
  if (array->element->is_reference()) return "RT_TAG_REFERENCES";
  return array->element == &kInt && array != &kNarrowArray ? "RT_TAG_INTS" : "RT_TAG_BYTES";
}

}  // namespace

Level ExpressionPrinter::level_of(const Expr& expr) const {
  if (const auto* list = expr.as<Block>();
      list && list->items.size() == 2 && locals_.checks.is_fused(list->items[0])) {
    return level_of(*list->items[1]);
  }
  if (const auto* operation = expr.as<Operation>()) {
    bool is_free =
        operation->op == Op::kCast && data_.same_in_c(expr.type, operation->operands[0]->type);
    return is_free ? Level::kPostfix : spelling_of(*operation).level;
  }
  if (const auto* logical = expr.as<Logical>()) return logical->is_and ? Level::kAnd : Level::kOr;
  if (expr.is<Assign>() || expr.is<SetField>()) return Level::kAssignment;
  if (expr.is<Block>()) return Level::kComma;
  if (expr.is<If>()) return Level::kChoice;
  return expr.is<Text>() ? Level::kPrefix : Level::kPostfix;
}

void ExpressionPrinter::print(const Expr& expr, Level least) {
  bool needs_parentheses = level_of(expr) < least;
  if (needs_parentheses) out_ << "(";
  const Operation* check = locals_.checks.check_of(expr);
  check ? emit_checked(expr, *check) : expr.visit([this](const auto& node) { emit(node); });
  if (needs_parentheses) out_ << ")";
}

void ExpressionPrinter::print_as(const Type* type, const Expr& expr, Level least) {
  if (const auto* constant = expr.as<Constant>())
    return type == &kInt ? emit(*constant) : emit_constant(type, constant->value);
  if (data_.same_in_c(type, expr.type)) return print(expr, least);
  out_ << (least > Level::kPrefix ? "((" : "(") << data_.cast_to(type) << ")";
  const auto* cast = expr.as<Operation>();
  print(cast && cast->op == Op::kCast ? *cast->operands[0] : expr, Level::kPrefix);
  if (least > Level::kPrefix) out_ << ")";
}

void ExpressionPrinter::print_for_effect(const Expr& expr) {
  const auto* operation = expr.as<Operation>();
  if (expr.type == &kVoid || expr.is<Call>() || (operation && operation->callee))
    return print(expr);
  out_ << "(void)";
  print(expr, Level::kPrefix);
}

void ExpressionPrinter::print_site(Span span) {
  Position position = sources_.position(span.begin);
  position.file->index == 0 ? out_ << "RT_AT(" : out_ << "RT_IN(" << position.file->index << ", ";
  out_ << position.line << ", " << position.column << ")";
}

std::string_view ExpressionPrinter::name_of(const Variable* variable) const {
  return variable->is_global() ? data_.global(variable) : locals_.variables[variable->id];
}

void ExpressionPrinter::emit(const Expr&) {
  throw std::logic_error("a statement in an expression");
}

void ExpressionPrinter::emit_constant(const Type* type, int32_t value) {
  if (type->is_reference() || type == &kAddress) {
    out_ << "NULL";
  } else if (type == &kBool) {
    out_ << (value != 0 ? "true" : "false");
  } else if (value == INT32_MIN || value == INT32_MAX) {
    out_ << (value < 0 ? "INT32_MIN" : "INT32_MAX");
  } else {
    out_ << value;
  }
}

// A number that the source has in quotes is a character in C too.
void ExpressionPrinter::emit(const Constant& constant) {
  const int32_t value = constant.value;
  const uint32_t size = constant.span.end - constant.span.begin;
  const bool is_legible = value == '\n' || value == '\t' || (value >= ' ' && value <= '~');
  if (!is_legible || (size != 3 && size != 4) || !is_quoted(sources_.text_of(constant.span)))
    return emit_constant(constant.type, value);
  out_ << character(static_cast<char>(value));
}

void ExpressionPrinter::emit(const Text& text) { out_ << data_.literal(text.bytes); }
void ExpressionPrinter::emit(const Read& read) { out_ << name_of(read.variable); }

void ExpressionPrinter::emit(const Assign& assign) {
  if (emit_update(assign)) return;
  std::optional<uint32_t> slot = locals_.roots.slot_of(assign.variable);
  if (slot) out_ << "RT_KEEP(" << *slot << ", ";
  out_ << name_of(assign.variable) << " = ";
  print_as(assign.variable->type, *assign.operands[0]);
  if (slot) out_ << ")";
}

void ExpressionPrinter::emit_field(const Expr& object, const Field* field) {
  uint32_t bases = data_.distance(object.type->klass, field);
  print_as(bases > kMostBases ? &field->owner->type : object.type, object, Level::kPostfix);
  out_ << "->";
  for (uint32_t i = 0; bases <= kMostBases && i < bases; ++i) out_ << "base.";
  out_ << data_.field(field);
}

void ExpressionPrinter::emit(const GetField& get) { emit_field(*get.operands[0], get.field); }

void ExpressionPrinter::emit(const SetField& set) {
  if (emit_update(set)) return;
  emit_field(*set.operands[0], set.field);
  out_ << " = ";
  print_as(set.field->type, *set.operands[1]);
}

void ExpressionPrinter::emit(const Call& call) {
  out_ << data_.function(call.function) << "(";
  for (size_t i = 0; i < call.operands.size(); ++i) {
    if (i > 0) out_ << ", ";
    print_as(call.function->parameters[i]->type, *call.operands[i]);
  }
  out_ << ")";
}

void ExpressionPrinter::emit(const New& creation) {
  const Class* klass = creation.type->klass;
  std::string_view storage = creation.is_static  ? data_.static_storage(creation.type)
                             : creation.on_stack ? locals_.storage.at(&creation)
                                                 : "";
  storage.empty() ? out_ << "rt_new(" : out_ << "rt_new_in(" << storage << ", ";
  out_ << data_.struct_name(klass) << ", " << data_.tag(data_.context().tags[klass].first);
  if (storage.empty()) {
    out_ << ", ";
    print_site(creation.span);
  }
  out_ << ")";
}

void ExpressionPrinter::emit(const IsInstance& test) {
  const Tags& tags = data_.context().tags[test.klass];
  if (tags.first == tags.end) {
    out_ << "((void)";
    print(*test.operands[0], Level::kPrefix);
    out_ << ", false)";
    return;
  }
  out_ << "rt_is_instance(";
  print(*test.operands[0]);
  out_ << ", " << data_.tag(tags.first) << ", " << data_.tag(tags.end - 1) << ")";
}

void ExpressionPrinter::emit(const Block& list) {
  for (size_t i = 0; i + 1 < list.items.size(); ++i) {
    if (locals_.checks.is_fused(list.items[i])) continue;
    print_for_effect(*list.items[i]);
    out_ << ", ";
  }
  print(*list.items.back(), Level::kAssignment);
}

void ExpressionPrinter::emit(const If& choice) {
  // tcc miscompiles a test of `c ? false : false`.
  const auto *one = choice.then->as<Constant>(), *other = choice.otherwise->as<Constant>();
  if (one && other && one->value == other->value && !choice.type->is_reference()) {
    out_ << "((void)";
    print(*choice.condition, Level::kPrefix);
    out_ << (choice.type == &kInt ? ", (int32_t)" : ", ");
    emit_constant(choice.type, one->value);
    out_ << ")";
    return;
  }
  print(*choice.condition, Level::kOr);
  out_ << " ? ";
  bool is_all_constants = choice.then->is<Constant>() && !choice.otherwise->is<Read>();
  if (choice.type == &kInt && is_all_constants) out_ << "(int32_t)";  // an `int` may have 16 bits
  print_as(choice.type, *choice.then, Level::kOr);
  out_ << " : ";
  print_as(choice.type, *choice.otherwise, Level::kChoice);
}

// Compilers ask for parentheses around `&&` within `||`.
void ExpressionPrinter::emit(const Logical& logical) {
  const auto* left = logical.left->as<Logical>();
  print(*logical.left, left && left->is_and == logical.is_and ? Level::kOr : Level::kComparison);
  out_ << (logical.is_and ? " && " : " || ");
  print(*logical.right, Level::kComparison);
}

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
  } else {
    print(left, left.type == &kBool ? Level::kPostfix : own == Level::kComparison ? tighter : own);
  }
  out_ << " " << symbol << " ";
  print(right, tighter);
}

void ExpressionPrinter::emit_runtime_call(const Operation& operation) {
  Spelling spelling = spelling_of(operation);
  if (spelling.level == Level::kPrefix) out_ << "(" << data_.cast_to(operation.type) << ")";
  out_ << spelling.text << "(";
  if (operation.op == Op::kNewArray) out_ << array_tag(operation.type) << ", ";
  if (operation.op == Op::kHold) out_ << locals_.storage.at(&operation) << ", ";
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
  if (spelling.takes_site) {
    print_site(operation.span);
    out_ << ", ";
  }
  out_ << data_.c_text(chain.format());
  for (const Expr* value : chain.values) {
    // A choice between constants has C's own types, which `...` would not convert.
    bool needs_cast = value->type != &kBool && (value->is<If>() || value->is<Block>() ||
                                                level_of(*value) == Level::kProduct);
    needs_cast ? out_ << ", (" << data_.cast_to(value->type) << ")" : out_ << ", ";
    print(*value, needs_cast ? Level::kPrefix : Level::kAssignment);
  }
  out_ << ")";
}

}  // namespace t2c::core
