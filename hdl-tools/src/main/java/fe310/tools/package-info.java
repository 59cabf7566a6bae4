/** A web page, diagrams and JSON for reviewing the structure of any design written in the DSL. */
package fe310.tools;
