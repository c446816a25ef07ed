// Two figures that the image depends on are known only once it is built: the largest stack frame,
// and the RAM that is left for stack and heap. So it is built with guesses, measured, and mended.
#include "driver/boards/firmware.h"

#include <fmt/format.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <sstream>

#include "driver/boards/emulator.h"
#include "driver/boards/memory_plan.h"
#include "support/embedded.h"
#include "support/failure.h"
#include "support/files.h"

namespace t2c {

EmbeddedFiles runtime_files();

namespace {

namespace fs = std::filesystem;

constexpr uint64_t kUsualFrameWords = 32;

class Firmware {
 public:
  Firmware(std::string_view code, const core::Context& context, const Options& options)
      : board_(*options.board), options_(options) {
    for (const char* tool : {"gcc", "size", "objcopy"}) require_tool(board_, board_.tools + tool);
    needs_.allocates = context.effects.may_allocate(*context.program.entry);
    needs_.recurses = std::ranges::any_of(context.program.functions, [&](const auto* each) {
      return context.calls.is_recursive(*each);
    });
    compile_port();
    compile_program(code);
    link_and_measure();
    plan_ = plan_memory(board_, needs_, options.settings);
    call_compiler(link_arguments(plan_));
  }

  std::string elf() const { return scratch_.path("program.elf"); }
  std::string report() const { return warnings_ + describe_memory(board_, needs_, plan_); }
  const std::string& warnings() const { return warnings_; }

  std::string image(const std::string& kind) {
    std::string path = scratch_.path("image");
    call({board_.tools + "objcopy", "-O", kind == "hex" ? "ihex" : "binary", elf(), path});
    return read_file(path);
  }

 private:
  std::string call(const Command& command) const {
    Captured result = capture_process(command);
    std::string copy = scratch_.path("port");  // messages should name the user's own files
    for (size_t at = 0; (at = result.text.find(copy, at)) != std::string::npos;
         at += board_.name.size()) {
      result.text.replace(at, copy.size(), board_.name);
    }
    if (result.status == 0) return result.text;
    std::fputs(result.text.c_str(), stderr);
    throw Failure(fmt::format("`{}` failed with status {}", command[0], result.status));
  }

  // The board's flags come after ours, and the user's after those, so that they win.
  Command compiler_with(const Command& arguments) const {
    Command command = {board_.tools + "gcc", "-Os",
                       "-ffreestanding",     "-ffunction-sections",
                       "-fdata-sections",    "-I" + scratch_.path("port")};
    if (options_.settings.line_directives) command.emplace_back("-g");
    const char* user_flags = std::getenv("CFLAGS");
    for (const Command& more : {board_.flags, options_.c.compile_flags(options_.import_folders),
                                split_words(user_flags ? user_flags : ""), arguments}) {
      command.insert(command.end(), more.begin(), more.end());
    }
    return command;
  }

  void call_compiler(const Command& arguments) {
    std::string said = call(compiler_with(arguments));
    if (warnings_.find(said) == std::string::npos) warnings_ += said;
  }

  void compile_port() {
    fs::path folder = scratch_.path("port");
    fs::create_directory(folder);
    write_file(folder / "tool2c_port.h",
               runtime_files().text_of("ports/freestanding/tool2c_port.h"));
    for (const auto& [name, text] : board_.files) write_file(folder / name, text);
    for (const auto& [name, text] : board_.files) {
      if (!name.ends_with(".c") && !name.ends_with(".S") && !name.ends_with(".s")) continue;
      objects_.push_back(folder / (name + ".o"));
      call_compiler({"-c", folder / name, "-o", objects_.back()});
    }
  }

  void compile_program(std::string_view code) {
    write_file(scratch_.path("program.c"), code);
    objects_.push_back(scratch_.path("program.o"));
    uint64_t assumed = kUsualFrameWords * board_.pointer;
    do {
      needs_.largest_frame = assumed = std::max(assumed, needs_.largest_frame);
      Command arguments = {"-c",
                           scratch_.path("program.c"),
                           "-o",
                           objects_.back(),
                           "-fstack-usage",
                           fmt::format("-DTOOL2C_LARGEST_FRAME={}", assumed)};
      if (options_.action == Action::kRun) arguments.emplace_back("-DTOOL2C_EMULATED");
      call_compiler(arguments);
      measure_frames();
    } while (needs_.largest_frame > assumed);
  }

  // Each line is a function, a tab, the size of its frame, and more.
  void measure_frames() {
    std::istringstream lines(read_file(scratch_.path("program.su")));
    needs_.all_frames = 0;
    for (std::string line; std::getline(lines, line);) {
      uint64_t frame = std::strtoull(line.c_str() + line.find('\t') + 1, nullptr, 10);
      needs_.largest_frame = std::max(needs_.largest_frame, frame);
      needs_.all_frames += frame;
    }
  }

  Command link_arguments(const MemoryPlan& plan) const {
    Command arguments = {"-nostdlib",
                         "-Wl,--gc-sections",
                         fmt::format("-Wl,--defsym=tool2c_stack_size={}", plan.stack),
                         fmt::format("-Wl,--defsym=tool2c_heap_size={}", plan.heap),
                         "-L" + scratch_.path("port"),
                         "-T" + scratch_.path("port/") + std::string(kLinkerScript),
                         "-o",
                         elf()};
    arguments.insert(arguments.end(), objects_.begin(), objects_.end());
    std::ranges::copy(options_.c.link_arguments(), std::back_inserter(arguments));
    arguments.emplace_back("-lgcc");
    return arguments;
  }

  // A program far too large for the board may not even link. Its object file then tells why.
  void link_and_measure() {
    if (capture_process(compiler_with(link_arguments({}))).status != 0) {
      measure(objects_.back());
      plan_memory(board_, needs_, options_.settings);
      call_compiler(link_arguments({}));  // it fits, so let the linker say what is wrong
    }
    measure(elf());
  }

  // `size` prints a line of headings, and then the sizes of text, data and bss.
  void measure(const std::string& file) {
    std::string table = call({board_.tools + "size", "-B", "-d", file});
    std::istringstream row(table.substr(table.find('\n') + 1));
    uint64_t text = 0, data = 0, bss = 0;
    if (!(row >> text >> data >> bss)) {
      throw Failure(fmt::format("cannot understand what `{}size` printed", board_.tools));
    }
    needs_.flash = text + data;
    needs_.static_ram = data + bss;
  }

  const Board& board_;
  const Options& options_;
  ScratchFolder scratch_;
  Command objects_;  // the program's is the last
  Needs needs_;
  MemoryPlan plan_;
  std::string warnings_;
};

}  // namespace

void build_firmware(std::string_view code, const core::Context& context, const Options& options,
                    const std::string& output) {
  Firmware firmware(code, context, options);
  fs::path path = output;
  if (path.extension() == ".hex" || path.extension() == ".bin") {
    write_file(output, firmware.image(path.extension().string().substr(1)));
  } else {
    const std::string& kind = options.board->image;
    std::string image = firmware.image(kind);
    path.replace_extension(kind);
    if (std::ranges::any_of(options.inputs, [&](auto& input) { return same_file(input, path); })) {
      throw Failure(fmt::format("cannot write `{}`: it is an input file", path.string()));
    }
    write_file(output, read_file(firmware.elf()));
    if (output != "-" && fs::is_regular_file(output) && output != "/dev/stdout")
      write_file(path, image);
  }
  std::fputs(firmware.report().c_str(), stderr);
}

int run_firmware(std::string_view code, const core::Context& context, const Options& options) {
  const Board& board = *options.board;
  if (board.emulator.empty()) {
    throw Failure(fmt::format("`{}` names no emulator: use --build, and flash it", board.name));
  }
  require_tool(board, board.emulator[0]);
  Firmware firmware(code, context, options);
  std::fputs(firmware.warnings().c_str(), stderr);
  return emulate(board.emulator, firmware.elf());
}

}  // namespace t2c
