// One `emit` for each kind of node. Operations have files of their own: operations.cpp, and
// arithmetic.cpp for those that wrap.
#include "cgen/print/expressions.h"

#include <stdexcept>

namespace t2c::core {
namespace {

constexpr uint32_t kMostBases = 2;  // beyond `base.base.`, a cast is shorter

bool is_quoted(std::string_view code) {
  return (code[0] == '\'' || code[0] == '"') && code.back() == code[0];
}

std::string character(char byte) {
  if (byte == '\n' || byte == '\t') return byte == '\n' ? "'\\n'" : "'\\t'";
  return std::string(byte == '\'' || byte == '\\' ? "'\\" : "'") + byte + '\'';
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
  const auto* cast = expr.as<Operation>();
  const Expr& bare = cast && cast->op == Op::kCast ? *cast->operands[0] : expr;
  // C makes a number of a truth value that is assigned, passed or returned.
  if (bare.type == &kBool && least == Level::kAssignment) return print(bare, least);
  if (data_.same_in_c(type, expr.type)) return print(expr, least);
  out_ << (least > Level::kPrefix ? "((" : "(") << data_.cast_to(type) << ")";
  print(bare, Level::kPrefix);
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
  if (choice.type == &kInt && ends_in_literal(*choice.then) && !choice.otherwise->is<Read>())
    out_ << "(int32_t)";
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

}  // namespace t2c::core
