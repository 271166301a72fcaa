package snsim.studies.reproduce.judge;

/** One comparison of what a study states with what was measured, both in words. */
public record Judgement(String expected, String measured, Verdict verdict) {}
