// Much that the image depends on is known only once it is built: how deep its stack gets, the RAM
// that is left for stack and heap, and a checksum. So it is linked, measured, and linked again.
#include "driver/boards/firmware.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <sstream>

#include "driver/boards/memory_report.h"
#include "driver/boards/uf2.h"
#include "support/failure.h"
#include "support/files.h"

namespace t2c {
namespace {

namespace fs = std::filesystem;

constexpr uint64_t kUsualFrameWords = 32;
constexpr uint64_t kAvrConstantsEnd = 0x8000;  // RT_ROM_BIT

Command flags_for(const Options& options) {
  Command flags = options.c.compile_flags(options.import_folders, [] { return false; });
  if (options.settings.line_directives) flags.emplace_back("-g");
  return flags;
}

struct FrameSizes {
  uint64_t largest = 0;
  uint64_t total = 0;
};

FrameSizes sizes_of(const Frames& frames) {
  FrameSizes sizes;
  for (const auto& [name, size] : frames)
    sizes = {std::max(sizes.largest, size), sizes.total + size};
  return sizes;
}

}  // namespace

Firmware::Firmware(std::string_view code, const core::Context& context, const Options& options)
    : board_(*options.board), options_(options), tools_(board_, flags_for(options)) {
  needs_.allocates = context.effects.may_allocate(*context.program.entry);
  needs_.recurses = std::ranges::any_of(context.program.functions, [&](const auto* each) {
    return context.calls.is_recursive(*each);
  });
  write_file(scratch().path("program.c"), code);
  compile_port();
  compile_users_c();
  if (!plan_with_measured_stack()) plan_with_checked_frames();
  tools_.call_compiler(link_arguments());
  if (board_.family == kRp2040Family) {
    boot_checksum_ = rp2040_boot_checksum(image("bin"));
    tools_.call_compiler(link_arguments());
  }
  measure_sizes(elf());
  if (board_.hardware.pointer == 2 && needs_.flash > kAvrConstantsEnd) refuse_far_constants();
}

std::string Firmware::image(const std::string& kind) const {
  std::string path = scratch().path("image");
  tools_.call("objcopy", {"-O", kind == "hex" ? "ihex" : "binary", elf(), path});
  std::string bytes = read_file(path);
  return kind == "uf2" ? as_uf2(bytes, board_.origin, board_.family) : bytes;
}

std::string Firmware::report() const {
  return describe_memory(board_, needs_, plan_, symbols_of(elf()),
                         symbols_of(scratch().path("program.o")));
}

// Compiling --------------------------------------------------------------------------------------

Frames Firmware::compile(const std::string& source, const std::string& object, Command flags) {
  flags.insert(flags.end(), {"-fstack-usage", "-c", source, "-o", object});
  tools_.call_compiler(flags);
  fs::path listing = fs::path(object).replace_extension("su");
  return fs::exists(listing) ? read_frames(read_file(listing)) : Frames();
}

// The linker takes a file from a library only if something names what is in it.
void Firmware::compile_port() {
  Command library = {"rcs", scratch().path("optional.a")};
  for (const auto& [name, text] : board_.files) {
    if (!name.ends_with(".c") && !name.ends_with(".S") && !name.ends_with(".s")) continue;
    std::string object = tools_.port_file(name + ".o");
    add_frames(compile(tools_.port_file(name), object, {}), port_frames_);
    (std::ranges::count(board_.optional, name) > 0 ? library : port_objects_).push_back(object);
  }
  if (board_.optional.empty()) return;
  tools_.call("ar", library);
  port_objects_.push_back(library[1]);
}

void Firmware::compile_users_c() {
  users_files_ = options_.c.link_arguments();
  for (size_t i = 0; i < options_.c.linked.size(); ++i) {
    if (!users_files_[i].ends_with(".c")) continue;
    const std::string object = scratch().path(fmt::format("linked{}.o", i));
    add_frames(compile(users_files_[i], object, {}), users_frames_);
    users_files_[i] = object;
  }
}

Frames Firmware::compile_program(const std::string& flag) {
  Command flags = {flag};
  if (options_.action == Action::kRun) flags.emplace_back("-DTOOL2C_EMULATED");
  return compile(scratch().path("program.c"), scratch().path("program.o"), flags);
}

// Planning the stack -----------------------------------------------------------------------------

// If every path through the calls is known and fits, only recursive functions need check the stack.
bool Firmware::plan_with_measured_stack() {
  if (!options_.c.linked.empty() || !options_.c.libraries.empty()) return false;
  Frames frames = compile_program("-DTOOL2C_STACK_IS_MEASURED");
  add_frames(port_frames_, frames);
  link_and_measure();
  needs_.depth = measure_stack(tools_.attempt("objdump", {"-d", elf()}).text, symbols_of(elf()),
                               frames, board_.hardware.pointer);
  if (needs_.depth && fits(board_, needs_, options_.settings)) {
    plan_ = plan_memory(board_, needs_, options_.settings);
    return true;
  }
  needs_.depth.reset();
  return false;
}

// Otherwise large frames check too, and the margin must hold the largest. The user's C checks
// nothing, so its largest may come on top of that.
void Firmware::plan_with_checked_frames() {
  const FrameSizes users = sizes_of(linked_frames_of_users_c());
  uint64_t assumed = kUsualFrameWords * board_.hardware.pointer;
  do {
    assumed = std::max(assumed, needs_.largest_frame);
    const FrameSizes own =
        sizes_of(compile_program(fmt::format("-DTOOL2C_LARGEST_FRAME={}", assumed)));
    needs_.largest_frame = std::max(assumed, own.largest + users.largest);
    needs_.all_frames = own.total + users.total - users.largest;
  } while (needs_.largest_frame > assumed);
  link_and_measure();
  plan_ = plan_memory(board_, needs_, options_.settings);
}

// The linker drops the functions that nothing calls.
Frames Firmware::linked_frames_of_users_c() {
  if (users_frames_.empty()) return {};
  compile_program("-DTOOL2C_STACK_IS_MEASURED");
  link_and_measure();
  Frames frames;
  for (const LinkerSymbol& symbol : symbols_of(elf())) {
    if (users_frames_.contains(symbol.name)) frames[symbol.name] = users_frames_.at(symbol.name);
  }
  return frames;
}

// Linking ----------------------------------------------------------------------------------------

Command Firmware::link_arguments() const {
  auto define = [](std::string_view name, uint64_t value) {
    return fmt::format("-Wl,--defsym=tool2c_{}={}", name, value);
  };
  Command arguments = {"-nostdlib",
                       "-Wl,--gc-sections",
                       define("stack_size", plan_.stack),
                       define("heap_size", plan_.heap),
                       define("stack_margin", needs_.depth ? needs_.depth->after_check : 0),
                       define("boot_checksum", boot_checksum_),
                       "-L" + tools_.port_file(""),
                       "-T" + tools_.port_file(kLinkerScript),
                       "-o",
                       elf(),
                       scratch().path("program.o")};
  for (const Command& more : {users_files_, port_objects_}) {
    arguments.insert(arguments.end(), more.begin(), more.end());
  }
  arguments.emplace_back("-lgcc");
  return arguments;
}

// A program far too large for the board may not even link. Its object file then tells why.
void Firmware::link_and_measure() {
  if (!tools_.attempt_compiler(link_arguments())) {
    measure_sizes(scratch().path("program.o"));
    plan_memory(board_, needs_, options_.settings);
    tools_.call_compiler(link_arguments());  // it fits, so let the linker say what is wrong
  }
  measure_sizes(elf());
}

// `size` prints a line of headings, and then the sizes of text, data and bss. It takes a whole
// section for text if there is any code in it.
void Firmware::measure_sizes(const std::string& file) {
  std::string table = tools_.call("size", {"-B", "-d", file});
  std::istringstream row(table.substr(table.find('\n') + 1));
  uint64_t text = 0, data = 0, bss = 0;
  if (!(row >> text >> data >> bss)) {
    throw Failure(fmt::format("cannot understand what `{}size` printed", board_.tools));
  }
  needs_.flash = text + data;
  needs_.static_ram = data + bss + read_code_in_ram(tools_.attempt("objdump", {"-h", file}).text);
}

std::vector<LinkerSymbol> Firmware::symbols_of(const std::string& file) const {
  return read_symbols(tools_.attempt("nm", {"-S", file}).text);
}

// On the AVR the top bit of an address says that it is in flash, which leaves 15 for the rest.
void Firmware::refuse_far_constants() const {
  std::set<std::string> constants;
  for (const LinkerSymbol& symbol : symbols_of(scratch().path("program.o"))) {
    if (symbol.kind == 'r') constants.insert(symbol.name);
  }
  uint64_t end = 0;
  for (const LinkerSymbol& symbol : symbols_of(elf())) {
    if (symbol.is_in_ram() || !constants.contains(symbol.name)) continue;
    end = std::max(end, symbol.address + symbol.size);
  }
  if (end <= kAvrConstantsEnd) return;
  throw Failure(fmt::format("the program does not fit `{}`: its constants must lie in the first {} "
                            "bytes of flash, but go on for {} more",
                            board_.name, kAvrConstantsEnd, end - kAvrConstantsEnd),
                kRefused);
}

}  // namespace t2c
