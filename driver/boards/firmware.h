// A program built for a board, with its cross compiler and $CFLAGS.
#pragma once

#include <string>
#include <string_view>

#include "cgen/analysis/context.h"
#include "driver/boards/memory_plan.h"
#include "driver/boards/toolchain.h"
#include "driver/options.h"

namespace t2c {

class Firmware {
 public:
  // Throws Failure if it cannot be built, or does not fit.
  Firmware(std::string_view code, const core::Context& context, const Options& options);

  const ScratchFolder& scratch() const { return tools_.scratch(); }
  std::string elf() const { return scratch().path("program.elf"); }  // a path
  std::string image(const std::string& kind) const;                  // bytes: hex, bin or uf2
  const std::string& warnings() const { return tools_.warnings(); }
  std::string report() const;

 private:
  void compile_port();
  void compile_users_c();
  Frames compile(const std::string& source, const std::string& object, Command flags);
  Frames compile_program(const std::string& flag);
  bool plan_with_measured_stack();
  void plan_with_checked_frames();
  Frames linked_frames_of_users_c();
  Command link_arguments() const;
  void link_and_measure();
  void measure_sizes(const std::string& file);
  std::vector<LinkerSymbol> symbols_of(const std::string& file) const;
  void refuse_far_constants() const;

  const Board& board_;
  const Options& options_;
  Toolchain tools_;
  Command port_objects_;
  Frames port_frames_;
  Command users_files_;  // for the linker
  Frames users_frames_;
  Needs needs_;
  MemoryPlan plan_;
  uint32_t boot_checksum_ = 0;
};

}  // namespace t2c
