// A .uf2 file is made of blocks the size of a disk's sector. Each says where its bytes belong, so
// the loader needs no file system, and takes them in any order.
#include "driver/boards/uf2.h"

namespace t2c {
namespace {

constexpr uint32_t kBlockSize = 512;
constexpr uint32_t kPayloadSize = 256;
constexpr uint32_t kFirstMagic = 0x0A324655;
constexpr uint32_t kSecondMagic = 0x9E5D5157;
constexpr uint32_t kLastMagic = 0x0AB16F30;
constexpr uint32_t kHasFamily = 0x2000;

void append_word(std::string& bytes, uint32_t word) {
  for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(word >> shift);
}

}  // namespace

std::string as_uf2(std::string_view flash, uint32_t origin, uint32_t family) {
  auto count = static_cast<uint32_t>((flash.size() + kPayloadSize - 1) / kPayloadSize);
  std::string file;
  for (uint32_t block = 0; block < count; ++block) {
    uint32_t offset = block * kPayloadSize;
    for (uint32_t word : {kFirstMagic, kSecondMagic, kHasFamily, origin + offset, kPayloadSize,
                          block, count, family}) {
      append_word(file, word);
    }
    file += flash.substr(offset, kPayloadSize);
    file.resize((block + 1) * kBlockSize - sizeof kLastMagic);
    append_word(file, kLastMagic);
  }
  return file;
}

// CRC-32/MPEG-2: highest bit first, starting from all ones, and not inverted at the end.
uint32_t rp2040_boot_checksum(std::string_view flash) {
  constexpr uint32_t kPolynomial = 0x04C11DB7;
  uint32_t sum = UINT32_MAX;
  for (unsigned char byte : flash.substr(0, 252)) {
    sum ^= uint32_t{byte} << 24;
    for (int bit = 0; bit < 8; ++bit) sum = sum << 1 ^ (sum >> 31 != 0 ? kPolynomial : 0);
  }
  return sum;
}

}  // namespace t2c
