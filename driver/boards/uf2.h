// The image that a board's boot loader takes as a file copied to its drive.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace t2c {

constexpr uint32_t kRp2040Family = 0xE48BFF56;

// `flash` is to be written from the address `origin` on.
std::string as_uf2(std::string_view flash, uint32_t origin, uint32_t family);

// What the RP2040's ROM wants after the first 252 bytes of `flash`.
uint32_t rp2040_boot_checksum(std::string_view flash);

}  // namespace t2c
