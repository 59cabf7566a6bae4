package fe310.rtl.i2c;

import fe310.hdl.Bit;
import fe310.hdl.UInt;
import fe310.rtl.regmap.RegisterBlock;

/**
 * An I2C master that moves one byte for each command, with the registers of the OpenCores design.
 *
 * <p>No flip-flop changes while there is no command and the lines are still, so a simulator can
 * skip that time.
 */
public final class I2c extends RegisterBlock {
  static final int PRESCALE_BITS = 16;

  /** Must be synchronous to the clock, and three cycles behind the pad, as GPIO's inputs are. */
  public final Bit sclIn = input();

  /** Like {@link #sclIn}. */
  public final Bit sdaIn = input();

  /** 1 to pull SCL low. Straight from a flip-flop. */
  public final Bit sclLow = output();

  /** 1 to pull SDA low. Straight from a flip-flop. */
  public final Bit sdaLow = output();

  public final Bit interrupt = output().named("irq");

  private final I2cSequencer sequencer = child(new I2cSequencer());
  private final I2cListener listener = child(new I2cListener());

  public I2c() {
    super(0x1000, "I2C master");
    var prescaleLow = prescaleByte(0x00, "prerlo", "SCL is the clock / 5 (prescale + 1): low byte");
    var prescaleHigh = prescaleByte(0x04, "prerhi", "High byte of the prescale");
    var prescale = cat(prescaleHigh, prescaleLow);

    var ctr = registers.at(0x08, "ctr", "Control");
    var ien = ctr.flag(6, "ien", "Interrupt while the flag if is 1").readWrite();
    var en = ctr.flag(7, "en", "Commands may run").readWrite();

    listener.enable.set(en);
    listener.interval.set(prescale.bits(PRESCALE_BITS - 1, 2));
    listener.sclIn.set(sclIn);
    listener.sdaIn.set(sdaIn);

    sequencer.enable.set(en);
    sequencer.prescale.set(prescale);
    sequencer.sclIn.set(sclIn);
    sequencer.heard.set(listener.heard);
    sclLow.set(sequencer.sclLow);
    sdaLow.set(sequencer.sdaLow);

    addData();
    var flagged = addCommandAndStatus(en);
    interrupt.set(flagged.and(ien));
  }

  private UInt prescaleByte(int offset, String name, String meaning) {
    return registers.word(offset, name, Byte.SIZE, meaning).reset(0xFF).readWrite();
  }

  private void addData() {
    var data =
        registers
            .word(
                0x0C, "txr_rxr", Byte.SIZE, "Write: the next byte to send. Read: the byte received")
            .changesByItself()
            .readWrite(sequencer.received);
    var txr = reg(Byte.SIZE).init(0);
    when(data.written(), () -> txr.set(data.writeData()));
    sequencer.toSend.set(txr);
  }

  /** One word is the command when written and the status when read. Gives the interrupt flag. */
  private Bit addCommandAndStatus(Bit enabled) {
    var flagged = reg().init(false);
    var lost = reg().init(false);
    var word = registers.at(0x10, "cr_sr", "Command when written, status when read");
    var iack =
        word.flag(0, "iack_if", "Write: clear the flag. Read: a command has ended or was lost")
            .changesByItself()
            .readWrite(flagged);
    word.flag(1, "tip", "A command with rd or wr is in progress").readOnly(sequencer.transferring);
    var ack = word.flag(3, "ack", "The ninth bit after rd: 0 acknowledges").writeOnly();
    var wr = word.flag(4, "wr", "Send a byte").writeOnly();
    var rd =
        word.flag(5, "rd_al", "Write: receive a byte. Read: arbitration was lost")
            .changesByItself()
            .readWrite(lost);
    var sto =
        word.flag(6, "sto_busy", "Write: end with a STOP. Read: the bus is in use")
            .changesByItself()
            .readWrite(listener.busy);
    var sta =
        word.flag(7, "sta_rxack", "Write: begin with a START. Read: not acknowledged")
            .changesByItself()
            .readWrite(sequencer.notAcknowledged);

    var command = sequencer.command;
    command.valid.set(iack.written().and(enabled));
    command.payload.start.set(sta.writeData());
    command.payload.stop.set(sto.writeData());
    command.payload.read.set(rd.writeData());
    command.payload.write.set(wr.writeData());
    command.payload.ninthBit.set(ack.writeData());

    when(command.fire().and(command.payload.start), () -> lost.set(false));
    when(sequencer.loses, () -> lost.set(true));
    when(iack.written().and(iack.writeData()), () -> flagged.set(false));
    when(sequencer.finishes.or(sequencer.loses), () -> flagged.set(true));
    return flagged;
  }
}
