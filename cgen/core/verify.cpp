// Three walks, each of which knows one kind of rule: types, scopes and jumps, and the shape of C.
#include "cgen/core/verify.h"

#include <fmt/format.h>

#include <algorithm>
#include <unordered_set>

#include "cgen/core/text.h"

namespace t2c::core {
namespace {

struct Fault {
  std::string what;
};

void require(bool holds, std::string_view otherwise) {
  if (!holds) throw Fault{std::string(otherwise)};
}

// Types ------------------------------------------------------------------------------------------

// The classes may not be numbered yet.
bool descends(const Class* klass, const Class* ancestor) {
  while (klass && klass != ancestor) klass = klass->parent;
  return klass != nullptr;
}

bool are_related(const Type* one, const Type* other) {
  return descends(one->klass, other->klass) || descends(other->klass, one->klass);
}

// It jumps, returns or ends the program, so it needs no value.
bool leaves(Expr& code) {
  if (const auto* block = code.as<Block>()) {
    return std::ranges::any_of(block->items, [](Expr* item) { return leaves(*item); });
  }
  if (const auto* choice = code.as<If>()) {
    return choice->otherwise && leaves(*choice->then) && leaves(*choice->otherwise);
  }
  return code.is<Jump>() || code.is<Return>() || as_operation(&code, Op::kFail) ||
         as_operation(&code, Op::kExit);
}

bool matches(char letter, const Type* type) {
  constexpr std::string_view kLetters = " bipsoa";  // by Type::Kind
  return letter == kLetters[type->kind] || (letter == 'r' && type->is_reference()) ||
         (letter == '?' && type != &kVoid);
}

class Types {
 public:
  Types(const Function& function, Shape shape) : function_(function), shape_(shape) {
    for_each_node(*function.body,
                  [&](Expr& node) { node.visit([&](auto& kind) { check(kind); }); });
    if (function.result != &kVoid) expect(*function.body, function.result, "the body");
  }

 private:
  static void expect(Expr& value, const Type* wanted, std::string_view what) {
    bool is_null = value.is<Constant>() && value.type->is_reference() && wanted->is_reference();
    if (value.type == wanted || is_null || descends(value.type->klass, wanted->klass)) return;
    if (value.type == &kVoid && leaves(value)) return;
    throw Fault{
        fmt::format("{} has the type {}, not {}", what, name_of(value.type), name_of(wanted))};
  }

  // A call that has been bound may go to a method of a narrower class than its receiver has.
  void expect_receiver(Expr& value, const Type* wanted, std::string_view what) const {
    if (shape_ < Shape::kDirect || !are_related(value.type, wanted)) expect(value, wanted, what);
  }

  static void expect_operands(const Strict& node, size_t count) {
    require(node.operands.size() == count, "a node has the wrong number of operands");
  }

  static void check(const Constant& constant) {
    bool is_truth = constant.type == &kBool && constant.value == 1;
    require(constant.type != &kVoid && (constant.type == &kInt || constant.value == 0 || is_truth),
            "a constant is not a value of its type");
  }

  static void check(Text& text) { expect(text, &kString, "a literal"); }
  static void check(Read& read) { expect(read, read.variable->type, "a variable's value"); }
  static void check(const Jump&) {}

  static void check(const Operation& operation) {
    const Signature signature = signature_of(operation.op);
    const std::string_view letters = signature.operands;
    const List<Expr*> operands = operation.operands;
    bool fits = letters.ends_with('*') ? operands.size() + 1 >= letters.size()
                                       : operands.size() == letters.size();
    for (size_t i = 0; fits && i < operands.size(); ++i) {
      char letter = letters[std::min(i, letters.size() - 1)];
      fits = matches(letter == '*' ? '?' : letter, operands[i]->type);
    }
    if (!fits) throw Fault{fmt::format("`{}` has the wrong operands", signature.name)};
    if (operation.op == Op::kSetElement) {
      expect(*operands[2], operands[0]->type->element, "a stored element");
    }
  }

  void check(const Declare& declare) const {
    expect_operands(declare, 1);
    expect_receiver(*declare.operands[0], declare.variable->type, "a variable's first value");
  }

  // In a list for the comma operator, a temporary gets its first value by assignment.
  void check(const Assign& assign) const {
    expect_operands(assign, 1);
    assign.variable->storage == Variable::kTemporary
        ? expect_receiver(*assign.operands[0], assign.variable->type, "a temporary's value")
        : expect(*assign.operands[0], assign.variable->type, "an assigned value");
  }

  static void check(GetField& get) {
    expect_operands(get, 1);
    expect(*get.operands[0], &get.field->owner->type, "a field's object");
    expect(get, get.field->type, "a field's value");
  }

  static void check(const SetField& set) {
    expect_operands(set, 2);
    expect(*set.operands[0], &set.field->owner->type, "a field's object");
    expect(*set.operands[1], set.field->type, "a stored value");
  }

  void check(Call& call) const {
    const std::vector<Variable*>& parameters = call.function->parameters;
    require(shape_ < Shape::kDirect || !call.is_virtual, "a call is still virtual");
    expect_operands(call, parameters.size());
    for (size_t i = 0; i < parameters.size(); ++i) {
      i == 0 && call.function->owner
          ? expect_receiver(*call.operands[i], parameters[i]->type, "a receiver")
          : expect(*call.operands[i], parameters[i]->type, "an argument");
    }
    expect(call, call.function->result, "a call");
  }

  static void check(const New& creation) {
    require(creation.type->klass != nullptr, "`new` has no class");
    if (creation.operands.empty()) return;
    const std::vector<Field*>& fields = creation.type->klass->fields;
    expect_operands(creation, fields.size());
    for (size_t i = 0; i < fields.size(); ++i) {
      expect(*creation.operands[i], fields[i]->type, "a field's first value");
    }
  }

  static void check(const IsInstance& test) {
    expect_operands(test, 1);
    require(test.operands[0]->type->klass != nullptr, "`is` has no object");
  }

  static void check(const Block& block) {
    if (block.type == &kVoid) return;
    require(!block.items.empty(), "an empty block has a type");
    expect(*block.items.back(), block.type, "the last item of a block");
  }

  static void check(const If& choice) {
    expect(*choice.condition, &kBool, "a condition");
    if (choice.type == &kVoid) return;
    require(choice.otherwise != nullptr, "an `if` has a value but no `else`");
    for (Expr* branch : {choice.then, choice.otherwise}) expect(*branch, choice.type, "a branch");
  }

  static void check(const Logical& logical) {
    for (Expr* side : {logical.left, logical.right}) expect(*side, &kBool, "a side of && or ||");
  }

  static void check(const Loop& loop) { expect(*loop.test, &kBool, "a loop's test"); }

  void check(const Return& exit) const {
    require(!exit.value == (function_.result == &kVoid), "`return` does not suit its function");
    if (exit.value) expect(*exit.value, function_.result, "a returned value");
  }

  const Function& function_;
  Shape shape_;
};

// Scopes and jumps -------------------------------------------------------------------------------

class Scopes {
 public:
  explicit Scopes(const Function& function) : visible_(function.variable_count) {
    for (const Variable* parameter : function.parameters) declare(parameter);
    walk(*function.body);
  }

 private:
  void walk(Expr& expr) {
    require(seen_.insert(&expr).second, "a node stands in two places");
    const size_t outer = declared_.size();
    const auto* loop = expr.as<Loop>();
    for_each_child(expr, [&](Expr* child) {
      if (loop && child == loop->body) loops_.insert(loop);
      walk(*child);
      if (loop) loops_.erase(loop);
      if (const auto* first = child->as<Declare>()) {
        require(expr.is<Block>(), "a declaration stands outside a block");
        declare(first->variable);
      }
    });
    for (; declared_.size() > outer; declared_.pop_back()) visible_[declared_.back()] = nullptr;

    if (const auto* read = expr.as<Read>()) use(read->variable);
    if (const auto* assign = expr.as<Assign>()) use(assign->variable);
    if (const auto* jump = expr.as<Jump>()) {
      require(loops_.contains(jump->loop), "a jump is outside the body of its loop");
    }
  }

  void declare(const Variable* variable) {
    if (variable->is_global() || variable->id >= visible_.size() || visible_[variable->id]) {
      throw Fault{fmt::format("{} is declared twice, or is not a local", described(variable))};
    }
    visible_[variable->id] = variable;
    declared_.push_back(variable->id);
  }

  void use(const Variable* variable) const {
    if (variable->is_global()) return;
    if (variable->id < visible_.size() && visible_[variable->id] == variable) return;
    throw Fault{fmt::format("{} is used outside its scope", described(variable))};
  }

  static std::string described(const Variable* variable) {
    return variable->name.empty() ? "a temporary" : fmt::format("`{}`", variable->name);
  }

  std::vector<const Variable*> visible_;  // by id
  std::vector<uint32_t> declared_;
  std::unordered_set<const Loop*> loops_;
  std::unordered_set<const Expr*> seen_;
};

// The shape of C ---------------------------------------------------------------------------------

void check_expression(Expr& expr) {
  bool is_statement = expr.is<Loop>() || expr.is<Jump>() || expr.is<Return>() ||
                      expr.is<Declare>() || (expr.type == &kVoid && !as_strict(expr));
  require(!is_statement, "a statement stands in an expression");
  require(!expr.is<New>() || expr.as<New>()->operands.empty(), "`new` still has operands");
  for_each_child(expr, [&](Expr* child) {
    require(expr.is<Block>() || child->type != &kVoid, "an operand has no value");
    check_expression(*child);
  });
}

void check_statements(Expr& code) {
  require(code.is<Block>() && code.type == &kVoid, "a body or a branch is not a plain block");
  for (Expr* statement : code.as<Block>()->items) {
    require(!statement->is<Block>(), "a block stands among statements");
    const auto* choice = statement->as<If>();
    require(!choice || choice->type == &kVoid, "an `if` with a value stands among statements");
    require(!statement->is<Logical>(), "`&&` or `||` stands among statements");
    const auto* loop = statement->as<Loop>();
    const Expr* test = choice ? choice->condition : loop ? loop->test : nullptr;
    for_each_child(*statement, [&](Expr* part) {
      test&& part != test ? check_statements(*part) : check_expression(*part);
    });
  }
}

}  // namespace

std::string verify(const Function& function, Shape shape) {
  if (function.is_dispatcher()) return shape < Shape::kDirect ? "it has no body" : "";
  try {
    Scopes scopes(function);
    Types types(function, shape);
    if (shape >= Shape::kSequenced) check_statements(*function.body);
  } catch (const Fault& fault) {
    return fault.what;
  }
  return "";
}

}  // namespace t2c::core
