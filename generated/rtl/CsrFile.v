// Module CsrFile: Control and status registers, interrupts and WFI.
// Generated from fe310/rtl/core/internal/csr/CsrFile.java; change that, not this file.

`timescale 1ns/1ps
`default_nettype none

module CsrFile (
  input  wire          clk,
  input  wire          reset,

  // Bundle access: CsrAccess
  input  wire          access_valid,
  input  wire [31:0]   access_instruction,
  input  wire [31:0]   access_operand,
  output wire [31:0]   access_oldValue,

  // Bundle commit: Commit
  input  wire          commit_retires,
  input  wire          commit_trap_valid,
  input  wire          commit_trap_isInterrupt,
  input  wire          commit_trap_entersDebug,
  input  wire [3:0]    commit_trap_code,
  input  wire [31:0]   commit_pc,
  input  wire [31:0]   commit_address,
  input  wire          commit_isMret,
  input  wire          commit_isDret,
  input  wire          commit_isWfi,

  // Bundle lines: InterruptLines
  input  wire          lines_software,
  input  wire          lines_timer,
  input  wire          lines_external,

  // Bundle debugLink: DebugLink
  input  wire          debugLink_request,
  output wire          debugLink_resets,
  output wire          debugLink_resetHalts,

  // Bundle fetchTriggers: TriggerQuery
  input  wire [31:0]   fetchTriggers_address,
  input  wire          fetchTriggers_executes,
  input  wire          fetchTriggers_loads,
  input  wire          fetchTriggers_stores,
  output wire          fetchTriggers_fires,
  output wire          fetchTriggers_entersDebug,

  // Bundle dataTriggers: TriggerQuery
  input  wire [31:0]   dataTriggers_address,
  input  wire          dataTriggers_executes,
  input  wire          dataTriggers_loads,
  input  wire          dataTriggers_stores,
  output wire          dataTriggers_fires,
  output wire          dataTriggers_entersDebug,

  // Bundle interrupt: Trap
  output reg           interrupt_valid,
  output reg           interrupt_isInterrupt,
  output reg           interrupt_entersDebug,
  output reg  [3:0]    interrupt_code,

  output wire          waiting,
  output wire          staysWaiting,

  // Bundle machineState: MachineState
  output wire [31:0]   machineState_mstatus,
  output wire [31:0]   machineState_mie,
  output wire [31:0]   machineState_mip,
  output wire [31:0]   machineState_mtvec,
  output wire [31:0]   machineState_mscratch,
  output wire [31:0]   machineState_mepc,
  output wire [31:0]   machineState_mcause,
  output wire [31:0]   machineState_mtval,

  // Bundle debugState: DebugState
  output wire          debugState_active,
  output wire          debugState_stepping,
  output wire          debugState_catchesEbreak,
  output wire [31:0]   debugState_dcsr,
  output wire [31:0]   debugState_dpc,
  output wire [31:0]   debugState_dscratch,

  output wire [63:0]   mcycle
);

  wire          debugEntry_valid;
  wire          debugEntry_isInterrupt;
  wire          debugEntry_entersDebug;
  wire [3:0]    debugEntry_code;
  wire [31:0]   access_oldValue_term;
  wire [2:0]    funct3;
  wire          modifies;
  wire          clears;
  wire [31:0]   modified;
  wire [31:0]   newValue;
  wire          writes;
  wire          debugging;
  wire          wakes;
  reg           inWait;
  wire [11:0]   machine_bus_number;
  wire [31:0]   machine_bus_readData;
  wire          machine_pending_valid;
  wire          machine_pending_isInterrupt;
  wire          machine_pending_entersDebug;
  wire [3:0]    machine_pending_code;
  wire          machine_interruptsEnabled;
  wire [11:0]   counters_bus_number;
  wire [31:0]   counters_bus_readData;
  wire [11:0]   debug_bus_number;
  wire [31:0]   debug_bus_readData;
  wire [11:0]   triggers_bus_number;
  wire [31:0]   triggers_bus_readData;

  MachineCsrs machine ( // @ CsrFile.java:56
    .clk                     (clk),
    .reset                   (reset),
    .bus_number              (machine_bus_number),
    .bus_writes              (writes),
    .bus_writeData           (newValue),
    .bus_readData            (machine_bus_readData),
    .lines_software          (lines_software),
    .lines_timer             (lines_timer),
    .lines_external          (lines_external),
    .commit_retires          (commit_retires),
    .commit_trap_valid       (commit_trap_valid),
    .commit_trap_isInterrupt (commit_trap_isInterrupt),
    .commit_trap_entersDebug (commit_trap_entersDebug),
    .commit_trap_code        (commit_trap_code),
    .commit_pc               (commit_pc),
    .commit_address          (commit_address),
    .commit_isMret           (commit_isMret),
    .commit_isDret           (commit_isDret),
    .commit_isWfi            (commit_isWfi),
    .debugMode               (debugState_active),
    .state_mstatus           (machineState_mstatus),
    .state_mie               (machineState_mie),
    .state_mip               (machineState_mip),
    .state_mtvec             (machineState_mtvec),
    .state_mscratch          (machineState_mscratch),
    .state_mepc              (machineState_mepc),
    .state_mcause            (machineState_mcause),
    .state_mtval             (machineState_mtval),
    .pending_valid           (machine_pending_valid),
    .pending_isInterrupt     (machine_pending_isInterrupt),
    .pending_entersDebug     (machine_pending_entersDebug),
    .pending_code            (machine_pending_code),
    .interruptsEnabled       (machine_interruptsEnabled)
  );

  Counters counters ( // @ CsrFile.java:64
    .clk           (clk),
    .reset         (reset),
    .bus_number    (counters_bus_number),
    .bus_writes    (writes),
    .bus_writeData (newValue),
    .bus_readData  (counters_bus_readData),
    .retires       (commit_retires),
    .cycles        (mcycle)
  );

  DebugCsrs debug ( // @ CsrFile.java:100
    .clk                     (clk),
    .reset                   (reset),
    .bus_number              (debug_bus_number),
    .bus_writes              (writes),
    .bus_writeData           (newValue),
    .bus_readData            (debug_bus_readData),
    .link_request            (debugLink_request),
    .link_resets             (debugLink_resets),
    .link_resetHalts         (debugLink_resetHalts),
    .commit_retires          (commit_retires),
    .commit_trap_valid       (commit_trap_valid),
    .commit_trap_isInterrupt (commit_trap_isInterrupt),
    .commit_trap_entersDebug (commit_trap_entersDebug),
    .commit_trap_code        (commit_trap_code),
    .commit_pc               (commit_pc),
    .commit_address          (commit_address),
    .commit_isMret           (commit_isMret),
    .commit_isDret           (commit_isDret),
    .commit_isWfi            (commit_isWfi),
    .state_active            (debugState_active),
    .state_stepping          (debugState_stepping),
    .state_catchesEbreak     (debugState_catchesEbreak),
    .state_dcsr              (debugState_dcsr),
    .state_dpc               (debugState_dpc),
    .state_dscratch          (debugState_dscratch),
    .pending_valid           (debugEntry_valid),
    .pending_isInterrupt     (debugEntry_isInterrupt),
    .pending_entersDebug     (debugEntry_entersDebug),
    .pending_code            (debugEntry_code)
  );

  Triggers triggers ( // @ CsrFile.java:117
    .clk               (clk),
    .reset             (reset),
    .bus_number        (triggers_bus_number),
    .bus_writes        (writes),
    .bus_writeData     (newValue),
    .bus_readData      (triggers_bus_readData),
    .debugMode         (debugState_active),
    .fetch_address     (fetchTriggers_address),
    .fetch_executes    (fetchTriggers_executes),
    .fetch_loads       (fetchTriggers_loads),
    .fetch_stores      (fetchTriggers_stores),
    .fetch_fires       (fetchTriggers_fires),
    .fetch_entersDebug (fetchTriggers_entersDebug),
    .data_address      (dataTriggers_address),
    .data_executes     (dataTriggers_executes),
    .data_loads        (dataTriggers_loads),
    .data_stores       (dataTriggers_stores),
    .data_fires        (dataTriggers_fires),
    .data_entersDebug  (dataTriggers_entersDebug)
  );

  assign access_oldValue_term = machine_bus_readData | counters_bus_readData | debug_bus_readData |
      triggers_bus_readData; // @ CsrFile.java:151
  assign funct3 = access_instruction[14:12]; // @ CsrFile.java:154
  assign modifies = funct3[1]; // @ CsrFile.java:155
  assign clears = funct3[0]; // @ CsrFile.java:156
  assign modified = clears ? (access_oldValue_term & ~access_operand) :
      (access_oldValue_term | access_operand); // @ CsrFile.java:157
  assign newValue = modifies ? modified : access_operand; // @ CsrFile.java:158
  assign writes = access_valid && (!access_instruction[13] || (|access_instruction[19:15])); // @ CsrFile.java:159
  assign debugging = debugState_active || debugState_stepping; // @ CsrFile.java:81
  assign wakes = machine_pending_valid || debugEntry_valid || debugging; // @ CsrFile.java:86
  assign machine_bus_number = access_instruction[31:20]; // @ CsrFile.java:161
  assign counters_bus_number = access_instruction[31:20]; // @ CsrFile.java:161
  assign debug_bus_number = access_instruction[31:20]; // @ CsrFile.java:161
  assign triggers_bus_number = access_instruction[31:20]; // @ CsrFile.java:161
  assign access_oldValue = access_oldValue_term; // @ CsrFile.java:152

  always @(*) begin
    interrupt_valid = machine_pending_valid && machine_interruptsEnabled && !debugging; // @ CsrFile.java:83
    if (debugEntry_valid) begin
      interrupt_valid = debugEntry_valid; // @ CsrFile.java:84
    end
  end

  always @(*) begin
    interrupt_isInterrupt = machine_pending_isInterrupt; // @ CsrFile.java:82
    if (debugEntry_valid) begin
      interrupt_isInterrupt = debugEntry_isInterrupt; // @ CsrFile.java:84
    end
  end

  always @(*) begin
    interrupt_entersDebug = machine_pending_entersDebug; // @ CsrFile.java:82
    if (debugEntry_valid) begin
      interrupt_entersDebug = debugEntry_entersDebug; // @ CsrFile.java:84
    end
  end

  always @(*) begin
    interrupt_code = machine_pending_code; // @ CsrFile.java:82
    if (debugEntry_valid) begin
      interrupt_code = debugEntry_code; // @ CsrFile.java:84
    end
  end

  assign waiting = inWait; // @ CsrFile.java:89
  assign staysWaiting = (waiting || commit_isWfi) && !wakes; // @ CsrFile.java:87

  always @(posedge clk) begin
    if (reset) begin
      inWait <= 1'b0; // @ CsrFile.java:88
    end else begin
      inWait <= staysWaiting; // @ CsrFile.java:88
    end
  end

  // Not read, on purpose.
  wire _unused = &{1'b0, access_instruction[11:0], funct3[2]};

endmodule

`default_nettype wire
