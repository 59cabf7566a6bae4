// Module AccessCheck: Checks a memory access against the triggers, its alignment and the address
// ... map.
// Generated from fe310/rtl/core/internal/pipeline/AccessCheck.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module AccessCheck (
  // Bundle control: Control
  input  wire          control_readsRs1,
  input  wire          control_readsRs2,
  input  wire          control_writesRd,
  input  wire          control_takesSum,
  input  wire          control_takesLess,
  input  wire          control_takesLogic,
  input  wire          control_takesShift,
  input  wire          control_takesAddress,
  input  wire          control_subtracts,
  input  wire          control_pcRelative,
  input  wire          control_branches,
  input  wire          control_jumps,
  input  wire          control_loads,
  input  wire          control_stores,
  input  wire          control_exclusive,
  input  wire          control_iterates,
  input  wire          control_multiplies,
  input  wire          control_accessesCsr,
  input  wire          control_isFenceI,
  input  wire          control_isWfi,
  input  wire          control_isMret,
  input  wire          control_isDret,

  // Bundle request: Request
  input  wire [2:0]    request_opcode,
  input  wire [2:0]    request_param,
  input  wire [2:0]    request_size,
  input  wire          request_source,
  input  wire [31:0]   request_address,
  input  wire [3:0]    request_mask,
  input  wire [31:0]   request_data,
  input  wire          request_corrupt,

  input  wire          inDtim,

  // Bundle triggers: TriggerQuery
  output wire [31:0]   triggers_address,
  output wire          triggers_executes,
  output wire          triggers_loads,
  output wire          triggers_stores,
  input  wire          triggers_fires,
  input  wire          triggers_entersDebug,

  // Bundle trap: Trap
  output reg           trap_valid,
  output wire          trap_isInterrupt,
  output reg           trap_entersDebug,
  output reg  [3:0]    trap_code
);

  wire          isWord;
  wire          isHalfword;
  wire          misaligned;
  wire          readable;
  wire          writable;
  wire          onBus;
  reg           denied;

  assign isWord = request_size[1]; // @ AccessCheck.java:36
  assign isHalfword = request_size[0]; // @ AccessCheck.java:37
  assign misaligned = (isWord && request_address[1]) ||
      ((isWord || isHalfword) && request_address[0]); // @ AccessCheck.java:38
  assign readable = ((request_address & 32'hfffff000) == 32'h2000) ||
      ((request_address & 32'hfffde000) == 32'd0) ||
      ((request_address & 32'hffff0000) == 32'h2000000) ||
      ((request_address & 32'hfc000000) == 32'hc000000) ||
      ((request_address & 32'hffff0000) == 32'h10000000) ||
      ((request_address & 32'hffffd000) == 32'h10010000) ||
      ((request_address & 32'hfffff000) == 32'h10013000) ||
      ((request_address & 32'hffffe000) == 32'h10014000) ||
      ((request_address & 32'hfffff000) == 32'h10023000) ||
      ((request_address & 32'hfffee000) == 32'h10024000) ||
      ((request_address & 32'he0000000) == 32'h20000000); // @ AccessCheck.java:41
  assign writable = ((request_address & 32'hfffff000) == 32'd0) ||
      ((request_address & 32'hffff0000) == 32'h2000000) ||
      ((request_address & 32'hfc000000) == 32'hc000000) ||
      ((request_address & 32'hffff0000) == 32'h10000000) ||
      ((request_address & 32'hffffd000) == 32'h10010000) ||
      ((request_address & 32'hfffff000) == 32'h10013000) ||
      ((request_address & 32'hffffe000) == 32'h10014000) ||
      ((request_address & 32'hfffff000) == 32'h10023000) ||
      ((request_address & 32'hfffee000) == 32'h10024000); // @ AccessCheck.java:42
  assign onBus = (control_loads || control_stores) && !inDtim; // @ AccessCheck.java:44

  always @(*) begin
    denied = 1'b0; // @ AccessCheck.java:45
    if (control_exclusive) begin
      denied = 1'b1; // @ AccessCheck.java:46
    end else if (onBus) begin
      denied = !(control_stores ? writable : readable); // @ AccessCheck.java:47
    end
  end

  assign triggers_address = request_address; // @ AccessCheck.java:31
  assign triggers_executes = 1'b0; // @ AccessCheck.java:32
  assign triggers_loads = control_loads; // @ AccessCheck.java:33
  assign triggers_stores = control_stores; // @ AccessCheck.java:34

  always @(*) begin
    trap_valid = 1'b0; // @ AccessCheck.java:49
    if (triggers_fires) begin
      trap_valid = 1'b1; // @ AccessCheck.java:52
    end else if (misaligned) begin
      trap_valid = 1'b1; // @ AccessCheck.java:55
    end else if (denied) begin
      trap_valid = 1'b1; // @ AccessCheck.java:58
    end
    if (!(control_loads || control_stores)) begin
      trap_valid = 1'b0; // @ AccessCheck.java:59
    end
  end

  assign trap_isInterrupt = 1'b0; // @ AccessCheck.java:49

  always @(*) begin
    trap_entersDebug = 1'b0; // @ AccessCheck.java:49
    if (triggers_fires) begin
      if (triggers_entersDebug) begin
        trap_entersDebug = 1'b1; // @ AccessCheck.java:52
      end else begin
        trap_entersDebug = 1'b0; // @ AccessCheck.java:52
      end
    end else if (misaligned) begin
      trap_entersDebug = 1'b0; // @ AccessCheck.java:55
    end else if (denied) begin
      trap_entersDebug = 1'b0; // @ AccessCheck.java:58
    end
  end

  always @(*) begin
    trap_code = 4'd0; // @ AccessCheck.java:49
    if (triggers_fires) begin
      if (triggers_entersDebug) begin
        trap_code = 4'd2; // @ AccessCheck.java:52
      end else begin
        trap_code = 4'd3; // @ AccessCheck.java:52
      end
    end else if (misaligned) begin
      if (control_stores) begin
        trap_code = 4'd6; // @ AccessCheck.java:55
      end else begin
        trap_code = 4'd4; // @ AccessCheck.java:55
      end
    end else if (denied) begin
      if (control_stores) begin
        trap_code = 4'd7; // @ AccessCheck.java:58
      end else begin
        trap_code = 4'd5; // @ AccessCheck.java:58
      end
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, control_readsRs1, control_readsRs2, control_writesRd, control_takesSum,
      control_takesLess, control_takesLogic, control_takesShift, control_takesAddress,
      control_subtracts, control_pcRelative, control_branches, control_jumps, control_iterates,
      control_multiplies, control_accessesCsr, control_isFenceI, control_isWfi, control_isMret,
      control_isDret, request_opcode, request_param, request_size[2], request_source, request_mask,
      request_data, request_corrupt};

endmodule

`default_nettype wire
