// Module SpiShifter: Shifts a byte out and in over one, two or four lanes.
// Generated from fe310/rtl/spi/SpiShifter.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module SpiShifter (
  input  wire          clk,
  input  wire          reset,
  input  wire          load,

  // Bundle frame: SpiFrame
  input  wire [7:0]    frame_data,
  input  wire [3:0]    frame_cycles,
  input  wire [1:0]    frame_protocol,
  input  wire          frame_lsbFirst,
  input  wire          frame_transmits,
  input  wire          frame_ignoresInput,

  input  wire          drive,
  input  wire          sample,
  input  wire          lastSample,
  input  wire [3:0]    dqIn,
  output wire [3:0]    dqOut,
  output wire          drained,
  output wire          received,
  output wire [7:0]    data
);

  reg  [7:0]    contents;
  reg  [3:0]    lanes;
  reg  [1:0]    protocol;
  reg           lsbFirst;
  reg           transmits;
  reg           ignoresInput;
  reg  [2:0]    samples;
  reg  [2:0]    lastSamples;
  reg           complete;
  reg           justCompleted;
  wire [3:0]    incoming;
  wire [7:0]    byOne;
  wire [7:0]    byTwo;
  wire [7:0]    byFour;
  reg  [7:0]    shifted_value;
  wire [7:0]    shifted;
  wire          stepOutstanding;
  wire [7:0]    byOne_1;
  wire [7:0]    byTwo_1;
  wire [7:0]    byFour_1;
  reg  [7:0]    upcoming_value;
  wire [7:0]    upcoming;
  wire [3:0]    oneLane;
  wire [3:0]    twoLanes;
  reg  [3:0]    lanes_value;
  wire [7:0]    ordered;
  wire [3:0]    oneLane_1;
  wire [3:0]    twoLanes_1;
  reg  [3:0]    lanes_value_1;

  assign incoming = ignoresInput ? 4'd0 : dqIn; // @ SpiShifter.java:66
  assign byOne = {contents[6:0], incoming[1]}; // @ SpiShifter.java:95
  assign byTwo = {contents[5:0], incoming[1:0]}; // @ SpiShifter.java:96
  assign byFour = {contents[3:0], incoming}; // @ SpiShifter.java:97

  always @(*) begin
    case (protocol)
      2'd0: shifted_value = byOne; // @ SpiShifter.java:98
      2'd1: shifted_value = byTwo; // @ SpiShifter.java:98
      default: shifted_value = byFour; // @ SpiShifter.java:98
    endcase
  end

  assign shifted = samples[2] ? shifted_value : contents; // @ SpiShifter.java:67
  assign stepOutstanding = (|samples[1:0]); // @ SpiShifter.java:68
  assign byOne_1 = {shifted[6:0], incoming[1]}; // @ SpiShifter.java:95
  assign byTwo_1 = {shifted[5:0], incoming[1:0]}; // @ SpiShifter.java:96
  assign byFour_1 = {shifted[3:0], incoming}; // @ SpiShifter.java:97

  always @(*) begin
    case (protocol)
      2'd0: upcoming_value = byOne_1; // @ SpiShifter.java:98
      2'd1: upcoming_value = byTwo_1; // @ SpiShifter.java:98
      default: upcoming_value = byFour_1; // @ SpiShifter.java:98
    endcase
  end

  assign upcoming = stepOutstanding ? upcoming_value : shifted; // @ SpiShifter.java:69
  assign oneLane = {3'd0, upcoming[7]}; // @ SpiShifter.java:102
  assign twoLanes = {2'd0, upcoming[7:6]}; // @ SpiShifter.java:103

  always @(*) begin
    case (protocol)
      2'd0: lanes_value = oneLane; // @ SpiShifter.java:104
      2'd1: lanes_value = twoLanes; // @ SpiShifter.java:104
      default: lanes_value = upcoming[7:4]; // @ SpiShifter.java:104
    endcase
  end

  assign ordered = frame_lsbFirst ?
      {frame_data[0], frame_data[1], frame_data[2], frame_data[3], frame_data[4], frame_data[5],
      frame_data[6], frame_data[7]} : frame_data; // @ SpiShifter.java:108
  assign oneLane_1 = {3'd0, ordered[7]}; // @ SpiShifter.java:102
  assign twoLanes_1 = {2'd0, ordered[7:6]}; // @ SpiShifter.java:103

  always @(*) begin
    case (frame_protocol)
      2'd0: lanes_value_1 = oneLane_1; // @ SpiShifter.java:104
      2'd1: lanes_value_1 = twoLanes_1; // @ SpiShifter.java:104
      default: lanes_value_1 = ordered[7:4]; // @ SpiShifter.java:104
    endcase
  end

  assign dqOut = lanes; // @ SpiShifter.java:74
  assign drained = complete; // @ SpiShifter.java:75
  assign received = justCompleted && !transmits; // @ SpiShifter.java:76
  assign data = lsbFirst ?
      {contents[0], contents[1], contents[2], contents[3], contents[4], contents[5], contents[6],
      contents[7]} : contents; // @ SpiShifter.java:77

  always @(posedge clk) begin
    if (reset) begin
      lanes <= 4'd0; // @ SpiShifter.java:45
      samples <= 3'd0; // @ SpiShifter.java:52
      lastSamples <= 3'd0; // @ SpiShifter.java:55
      complete <= 1'b1; // @ SpiShifter.java:57
      justCompleted <= 1'b0; // @ SpiShifter.java:61
    end else begin
      justCompleted <= lastSamples[2]; // @ SpiShifter.java:61
      samples <= {samples[1:0], sample}; // @ SpiShifter.java:62
      lastSamples <= {lastSamples[1:0], sample && lastSample}; // @ SpiShifter.java:63
      if (lastSamples[2]) begin
        complete <= 1'b1; // @ SpiShifter.java:64
      end
      if (drive) begin
        lanes <= lanes_value; // @ SpiShifter.java:71
      end
      if (load) begin
        complete <= 1'b0; // @ SpiShifter.java:89
        if (frame_cycles == 4'd0) begin
          lastSamples[2] <= 1'b1; // @ SpiShifter.java:90
        end else begin
          lanes <= lanes_value_1; // @ SpiShifter.java:91
        end
      end
    end
  end

  always @(posedge clk) begin
    contents <= shifted; // @ SpiShifter.java:70
    if (load) begin
      contents <= ordered; // @ SpiShifter.java:84
      protocol <= frame_protocol; // @ SpiShifter.java:85
      lsbFirst <= frame_lsbFirst; // @ SpiShifter.java:86
      transmits <= frame_transmits; // @ SpiShifter.java:87
      ignoresInput <= frame_ignoresInput; // @ SpiShifter.java:88
    end
  end

`ifdef FORMAL
  always @(*) if (!reset) begin
    assume (!load || complete); // @ SpiShifter.java:79 a frame starts only after the last one's result is complete
  end
`elsif SYNTHESIS
`else
  always @(posedge clk) if (!reset) begin
    if (load && !complete) begin
      $display("FAILURE %m: a frame starts only after the last one's result is complete (SpiShifter.java:79)");
      `ifdef VERILATOR $stop; `else $fatal(1); `endif
    end
  end
`endif

  // Not read, on purpose.
  wire _unused = &{1'b0, upcoming[3:0]};

endmodule

`default_nettype wire
