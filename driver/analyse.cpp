// The checker also runs after syntax errors, so that one run finds mistakes of both kinds, but not
// when the parser had to skip declarations: every use of them would be an error too.
#include "driver/analyse.h"

namespace t2c {

Outcome analyse(FrontEnd& front_end, Workspace& workspace, const Options& options,
                bool checks_meaning) {
  for (const std::string& input : options.inputs) {
    if (!workspace.sources.find(input)) workspace.sources.load(input);
  }
  Diagnostics& diagnostics = workspace.diagnostics;
  Outcome if_wrong = Outcome::kWrongSyntax;
  try {
    front_end.parse(workspace, options);
    diagnostics.end_phase();
    if (!diagnostics.has_errors()) if_wrong = Outcome::kWrongMeaning;
    if (checks_meaning && !workspace.damage.lost_declarations) front_end.check(workspace);
  } catch (const GiveUp&) {
    // The reason is among the diagnostics.
  }
  diagnostics.end_phase();
  return diagnostics.has_errors() ? if_wrong : Outcome::kAccepted;
}

}  // namespace t2c
