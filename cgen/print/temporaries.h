// Names for the variables that the compiler made up.
#pragma once

#include <string>
#include <unordered_set>
#include <vector>

#include "cgen/analysis/effects.h"

namespace t2c::core {

class TemporaryNames {
 public:
  TemporaryNames(const Function& function, const EffectTable& effects);

  // What it holds, in a word that none of the author's variables has.
  const std::string& wish_for(const Variable* temporary) const { return of(temporary).wish; }
  std::string wish_for_storage(const Class* klass) const;

  // An earlier temporary that is done with, and whose variable in C this one takes over; or null.
  const Variable* predecessor_of(const Variable* local) const { return of(local).predecessor; }

 private:
  struct Facts {
    const Declare* declare = nullptr;  // of a temporary
    const Block* block = nullptr;      // that it stands in
    uint32_t set_at = 0, last_read_at = 0;
    bool is_index = false, is_assigned = false;
    std::string_view field = {}, parameter = {};  // that it goes to
    std::string wish = {};
    const Variable* predecessor = nullptr;
  };

  const Facts& of(const Variable* local) const { return facts_[local->id]; }
  void note(Expr& node);
  void note_destinations(const Strict& user);
  std::string choose_wish(const Facts& facts) const;
  std::string word_for_result(const Call& call) const;
  std::string_view name_in_source(const Expr& value) const;
  const Variable* find_predecessor(size_t position) const;
  std::string apart_from_authors(std::string_view prefix, std::string_view name) const;

  const EffectTable& effects_;
  std::vector<Facts> facts_;                  // by id
  std::vector<const Variable*> temporaries_;  // those of a block together, in order
  std::unordered_set<std::string_view> authors_;
  uint32_t clock_ = 0;
};

}  // namespace t2c::core
