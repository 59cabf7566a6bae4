// Module DebugUnit: JTAG debug access: transport, clock crossing, debug module and reset control
// Generated from fe310/rtl/debug/DebugUnit.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module DebugUnit (
  input  wire          clk,
  input  wire          reset,

  // Bundle jtag: JtagPort
  input  wire          jtag_tck, // Test clock, unrelated to the other clocks
  input  wire          jtag_tms, // Mode select, sampled as TCK rises
  input  wire          jtag_tdi, // Data in, sampled as TCK rises
  output wire          jtag_tdo, // Data out, changed as TCK falls
  output wire          jtag_tdo_oe, // 1: drive TDO

  input  wire          powerOnN,

  // Bundle bus: TileLink
  input  wire          bus_a_valid,
  output wire          bus_a_ready,
  input  wire [2:0]    bus_a_opcode,
  input  wire [2:0]    bus_a_param,
  input  wire [2:0]    bus_a_size,
  input  wire [1:0]    bus_a_source,
  input  wire [11:0]   bus_a_address,
  input  wire [3:0]    bus_a_mask,
  input  wire [31:0]   bus_a_data,
  input  wire          bus_a_corrupt,
  output wire          bus_d_valid,
  input  wire          bus_d_ready,
  output wire [2:0]    bus_d_opcode,
  output wire [1:0]    bus_d_param,
  output wire [2:0]    bus_d_size,
  output wire [1:0]    bus_d_source,
  output wire          bus_d_denied,
  output wire [31:0]   bus_d_data,
  output wire          bus_d_corrupt,

  output wire          interrupt,
  input  wire          debugMode,
  input  wire          resetRequest,
  input  wire          resetHalts,
  output wire          chipReset
);

  wire          poweringOn;
  wire          powerOn_out;
  wire          transport_request_valid;
  wire [1:0]    transport_request_op;
  wire [33:0]   transport_request_data;
  wire [4:0]    transport_request_address;
  wire          crossing_request_ready;
  wire          crossing_response_refused;
  wire [33:0]   crossing_response_data;
  wire          crossing_access_valid;
  wire [1:0]    crossing_access_op;
  wire [33:0]   crossing_access_data;
  wire [4:0]    crossing_access_address;
  wire          debugModule_access_ready;
  wire          debugModule_result_refused;
  wire [33:0]   debugModule_result_data;
  wire          debugModule_interrupt;
  wire          debugModule_resetRequest;
  wire          debugModule_resetHalts;
  wire          resetControl_request;
  wire          resetControl_thenHalt;
  wire          resetControl_haltPending;

  ResetSynchronizer_powerOn powerOn ( // @ DebugUnit.java:44
    .clk (clk),
    .in  (poweringOn),
    .out (powerOn_out)
  );

  JtagTransport transport ( // @ DebugUnit.java:49
    .clk              (jtag_tck),
    .reset            (poweringOn),
    .tms              (jtag_tms),
    .tdi              (jtag_tdi),
    .tdo              (jtag_tdo),
    .tdoEnable        (jtag_tdo_oe),
    .request_valid    (transport_request_valid),
    .request_ready    (crossing_request_ready),
    .request_op       (transport_request_op),
    .request_data     (transport_request_data),
    .request_address  (transport_request_address),
    .response_refused (crossing_response_refused),
    .response_data    (crossing_response_data)
  );

  DebugCrossing crossing ( // @ DebugUnit.java:53
    .clk              (jtag_tck),
    .reset            (poweringOn),
    .coreClock        (clk),
    .corePowerOn      (powerOn_out),
    .request_valid    (transport_request_valid),
    .request_ready    (crossing_request_ready),
    .request_op       (transport_request_op),
    .request_data     (transport_request_data),
    .request_address  (transport_request_address),
    .response_refused (crossing_response_refused),
    .response_data    (crossing_response_data),
    .access_valid     (crossing_access_valid),
    .access_ready     (debugModule_access_ready),
    .access_op        (crossing_access_op),
    .access_data      (crossing_access_data),
    .access_address   (crossing_access_address),
    .result_refused   (debugModule_result_refused),
    .result_data      (debugModule_result_data)
  );

  DebugModule debugModule ( // @ DebugUnit.java:59
    .clk            (clk),
    .reset          (reset),
    .bus_a_valid    (bus_a_valid),
    .bus_a_ready    (bus_a_ready),
    .bus_a_opcode   (bus_a_opcode),
    .bus_a_param    (bus_a_param),
    .bus_a_size     (bus_a_size),
    .bus_a_source   (bus_a_source),
    .bus_a_address  (bus_a_address),
    .bus_a_mask     (bus_a_mask),
    .bus_a_data     (bus_a_data),
    .bus_a_corrupt  (bus_a_corrupt),
    .bus_d_valid    (bus_d_valid),
    .bus_d_ready    (bus_d_ready),
    .bus_d_opcode   (bus_d_opcode),
    .bus_d_param    (bus_d_param),
    .bus_d_size     (bus_d_size),
    .bus_d_source   (bus_d_source),
    .bus_d_denied   (bus_d_denied),
    .bus_d_data     (bus_d_data),
    .bus_d_corrupt  (bus_d_corrupt),
    .access_valid   (crossing_access_valid),
    .access_ready   (debugModule_access_ready),
    .access_op      (crossing_access_op),
    .access_data    (crossing_access_data),
    .access_address (crossing_access_address),
    .result_refused (debugModule_result_refused),
    .result_data    (debugModule_result_data),
    .interrupt      (debugModule_interrupt),
    .resetRequest   (debugModule_resetRequest),
    .resetHalts     (debugModule_resetHalts)
  );

  DebugReset resetControl ( // @ DebugUnit.java:64
    .clk         (clk),
    .reset       (reset),
    .powerOn     (powerOn_out),
    .request     (resetControl_request),
    .thenHalt    (resetControl_thenHalt),
    .debugMode   (debugMode),
    .chipReset   (chipReset),
    .haltPending (resetControl_haltPending)
  );

  assign poweringOn = !powerOnN; // @ DebugUnit.java:45
  assign resetControl_request = resetRequest || debugModule_resetRequest; // @ DebugUnit.java:66
  assign resetControl_thenHalt = resetRequest ? resetHalts : debugModule_resetHalts; // @ DebugUnit.java:67
  assign interrupt = debugModule_interrupt || resetControl_haltPending; // @ DebugUnit.java:70

endmodule

`default_nettype wire
