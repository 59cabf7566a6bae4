#pragma once

#include "signal.h"
#include "wiring.h"

namespace fe310 {

// The 32 GPIO pads. The chip's driver wins, then one outside, then a pull-up; a floating pad is
// 0. The board's own pull-ups stand for those of an I2C module, and are there only while the pins
// are given to I2C.
class Pads {
 public:
  Pads(const Design& chip, const Wiring& wiring)
      : output_(Pin<uint32_t>(chip, "gpio_o")),
        output_enable_(Pin<uint32_t>(chip, "gpio_oe")),
        input_enable_(Pin<uint32_t>(chip, "gpio_ie")),
        pull_up_(Pin<uint32_t>(chip, "gpio_pue")),
        input_(Pin<uint32_t>(chip, "gpio_i")),
        function_enable_(chip, wiring.Text("gpio.functionEnable")),
        function_select_(chip, wiring.Text("gpio.functionSelect")),
        iof0_pull_ups_(wiring.Number("pullUps.iof0")),
        iof1_pull_ups_(wiring.Number("pullUps.iof1")) {}

  void Drive(uint32_t driven, uint32_t levels) {
    driven_ = driven;
    outside_ = levels & driven;
  }

  // The board's own serial adapter yields to both the chip and the user, as if through a resistor.
  void Resolve(uint32_t weakly_driven, uint32_t weak_levels) {
    const uint32_t resting = weak_levels | ((pull_up_ | BoardPullUps()) & ~weakly_driven);
    const uint32_t undriven = outside_ | (resting & ~driven_);
    input_ = (output_ & output_enable_) | (undriven & ~output_enable_);
  }

  uint32_t levels() const { return input_; }
  uint32_t output_enable() const { return output_enable_; }
  uint32_t driven_low() const { return output_enable_ & ~output_; }
  uint32_t listening() const { return input_enable_; }

  // Pads that the chip and the user drive to opposite levels.
  uint32_t shorted() const { return output_enable_ & driven_ & (output_ ^ outside_); }

 private:
  uint32_t BoardPullUps() const {
    if ((iof0_pull_ups_ | iof1_pull_ups_) == 0) return 0;
    const uint32_t select = function_select_.Get();
    return function_enable_.Get() & ((iof0_pull_ups_ & ~select) | (iof1_pull_ups_ & select));
  }

  const uint32_t& output_;
  const uint32_t& output_enable_;
  const uint32_t& input_enable_;
  const uint32_t& pull_up_;
  uint32_t& input_;
  const Signal function_enable_;
  const Signal function_select_;
  const uint32_t iof0_pull_ups_;
  const uint32_t iof1_pull_ups_;
  uint32_t driven_ = 0;
  uint32_t outside_ = 0;
};

}  // namespace fe310
