// A dispatcher has no body to look at. It does whatever any of its targets does.
#include "cgen/analysis/passes.h"

namespace t2c::core {

void summarise_dispatcher(Context& context, Function& dispatcher) {
  bool may_return_null = false;
  std::vector<Fate> fates(dispatcher.parameters.size(), Fate{false, false});
  for (const Target& target : dispatcher.targets) {
    may_return_null |= context.nulls.may_return_null(*target.method);
    for (size_t i = 0; i < fates.size(); ++i) {
      fates[i].may_escape |= context.fates.of(*target.method, i).may_escape;
      fates[i].may_be_returned |= context.fates.of(*target.method, i).may_be_returned;
    }
  }
  context.nulls.learn(dispatcher, may_return_null);
  context.fates.parameters[&dispatcher] = std::move(fates);
}

}  // namespace t2c::core
