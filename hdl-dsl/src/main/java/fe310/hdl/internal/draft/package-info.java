/**
 * What a module's constructor has said, as plain data. The language fills it in and enforces its
 * rules; the lowering reads it. It knows neither.
 */
package fe310.hdl.internal.draft;
