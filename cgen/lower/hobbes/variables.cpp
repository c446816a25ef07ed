// A function makes its frame once, on entry, and the frame serves every `let` in its body: no two
// runs of one `let` are ever alive in the same call.
#include "cgen/lower/hobbes/variables.h"

#include <span>

namespace t2c::hobbes {

Variables::Variables(core::Builder build, Types& types, Captures captures)
    : build_(build), types_(types), captures_(std::move(captures)) {
  stack_.push_back({build.program().entry});
  add_homes(nullptr);
}

void Variables::declare(const Function& function) {
  core::Function* target = functions_[&function] =
      build_.at(function.name.span)
          .add_function(function.name.name.text(), types_.lower(function.result.type));
  auto add_parameter = [&](const Variable* each) {
    build_.add_parameter(target, each->name.name.text(), types_.lower(each->declared.type));
  };
  for (const Variable* parameter : function.parameters) add_parameter(parameter);
  for (Link link : captures_.closures[&function].links) {
    if (link.copied) {
      add_parameter(link.copied);
    } else {
      core::Class* frame = frames_[link.owner];
      build_.add_parameter(target, frame->name, &frame->type)->is_never_null = true;
    }
  }
}

void Variables::enter(const Function& function) {
  Activation& here = stack_.emplace_back(Activation{functions_[&function]});
  auto parameter = here.target->parameters.begin();
  for (const Variable* each : function.parameters) here.locals[each] = *parameter++;
  for (Link link : captures_.closures[&function].links) local_for(link) = *parameter++;
  add_homes(&function);
  for (const Variable* each : function.parameters) {
    share(*each, here.prologue, build_.at(function.name.span));
  }
}

void Variables::add_homes(const Function* owner) {
  Activation& here = stack_.back();
  core::Builder at = build_.at(here.target->span);
  for (const Variable* variable : captures_.closures[owner].captured) {
    std::string_view name = variable->name.name.text();
    const core::Type* type = types_.lower(variable->declared.type);
    if (captures_.home_of(variable) == Home::kGlobal) {
      core::Variable* global = globals_[variable] =
          at.at(variable->name.span).add_global(name, type);
      if (!owner) continue;
      core::Variable* saved = at.add_temporary(here.target, type);
      here.prologue.push_back(at.declare(saved, at.read(global)));
      here.epilogue.push_back(at.assign(global, at.read(saved)));
    } else if (captures_.home_of(variable) == Home::kFrame) {
      core::Class*& frame = frames_[owner];
      if (!frame) frame = at.at({}).add_class(at.arena().copy(fmt::format("{}Frame", owner->name)));
      fields_[variable] = at.at({}).add_field(frame, name, type);
    }
  }
  if (!frames_.contains(owner)) return;
  core::New* frame = at.new_object(frames_[owner]);
  frame->on_stack = true;
  here.frames[owner] = at.add_local(here.target, "frame", frame->type);
  here.frames[owner]->is_never_null = true;
  here.prologue.push_back(at.declare(here.frames[owner], frame));
}

void Variables::leave(core::Expr* body) {
  Activation& here = stack_.back();
  core::Builder at = build_.at(body->span);
  const core::Type* type = here.target->result;
  core::Exprs items = std::move(here.prologue);
  if (type != &core::kVoid && !here.epilogue.empty()) {
    core::Variable* result = at.add_temporary(here.target, type);
    body = at.declare(result, body);
    here.epilogue.push_back(at.read(result));
  }
  items.push_back(body);
  items.insert(items.end(), here.epilogue.begin(), here.epilogue.end());
  here.target->body = items.size() == 1 ? body : at.block(items, type);
  stack_.pop_back();
}

core::Variable*& Variables::local_for(Link link) {
  return link.copied ? stack_.back().locals[link.copied] : stack_.back().frames[link.owner];
}

core::Expr* Variables::call(const Function& callee, core::Exprs arguments, core::Builder at) {
  for (Link link : captures_.closures[&callee].links) arguments.push_back(at.read(local_for(link)));
  return at.call(functions_[&callee], arguments);
}

core::Variable* Variables::add_local(const Variable& variable) {
  return stack_.back().locals[&variable] = build_.add_local(function(), variable.name.name.text(),
                                                            types_.lower(variable.declared.type));
}

void Variables::share(const Variable& variable, core::Exprs& items, core::Builder at) {
  if (captures_.home_of(&variable) < Home::kFrame) return;
  items.push_back(assign(variable, at.read(stack_.back().locals[&variable]), at));
  if (variable.is_assigned) stack_.back().locals.erase(&variable);  // it would go stale
}

core::Expr* Variables::declare(const Variable& variable, core::Expr* value, core::Builder at) {
  if (captures_.home_of(&variable) < Home::kFrame) return at.declare(add_local(variable), value);
  if (value->type->is_reference()) stack_.back().references.push_back(&variable);
  return assign(variable, value, at);
}

void Variables::forget_since(size_t mark, core::Exprs& items, core::Builder at) {
  for (const Variable* each : std::span(stack_.back().references).subspan(mark))
    items.push_back(assign(*each, at.zero(types_.lower(each->declared.type)), at));
}

void Variables::end_since(size_t mark, core::Exprs& items, core::Builder at) {
  forget_since(mark, items, at);
  stack_.back().references.resize(mark);
}

core::Expr* Variables::read(const Variable& variable, core::Builder at) {
  Activation& here = stack_.back();
  if (here.locals.contains(&variable)) return at.read(here.locals[&variable]);
  if (captures_.home_of(&variable) == Home::kGlobal) return at.read(globals_[&variable]);
  return at.get(at.read(here.frames[variable.owner]), fields_[&variable]);
}

core::Expr* Variables::assign(const Variable& variable, core::Expr* value, core::Builder at) {
  Activation& here = stack_.back();
  switch (captures_.home_of(&variable)) {
    case Home::kGlobal: return at.assign(globals_[&variable], value);
    case Home::kFrame:
      return at.set(at.read(here.frames[variable.owner]), fields_[&variable], value);
    default: return at.assign(here.locals[&variable], value);
  }
}

}  // namespace t2c::hobbes
