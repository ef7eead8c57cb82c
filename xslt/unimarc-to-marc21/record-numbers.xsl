<?xml version="1.0" encoding="UTF-8"?>
<!-- Record numbers to MARC 21, where each names its source. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:value="urn:crosswalk:value">

  <!-- 003 for the agency of 001, and an 035 for the PPN, where the record shows them. -->
  <xsl:function name="rule:record-source" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="record" as="element()" select="$field/.."/>
    <xsl:variable name="ppn" as="xs:string" select="cw:stated-ppn($record)"/>
    <xsl:variable name="numbers" as="xs:string*" select="$record/f035 ! cw:first(., 'a')[starts-with(., '(')]"/>
    <xsl:variable name="agency" as="xs:string?" select="
        if (cw:is-bnf-record($record)) then 'FrPBN'
        else $numbers[not(starts-with(., '(PPN)'))][cw:is-own-number(., $record)][1] ! substring-before(substring(., 2), ')')"/>
    <xsl:sequence select="
        if (not($field is $record/f001[1])) then ()
        else ($agency[.] ! cw:control('003', .), ('(PPN)' || $ppn)[$ppn ne ''][not(. = $numbers)] ! cw:field('035', '  ', 'a' || .))"/>
  </xsl:function>

  <!-- A bare number is one of the record's own catalogue. It is named only where its form bears that out. -->
  <xsl:function name="value:linked-record" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="
        if (cw:is-bnf-record($field/..) and matches($value, '^(FRBNF\w+|\d{8})$')) then '(FrPBN)' || $value
        else if (cw:passes-ppn-check($value) and cw:stated-ppn($field/..) ne '') then '(PPN)' || $value
        else (cw:labelled-ppn($value) ! ('(PPN)' || .), $value)[1]"/>
  </xsl:function>

</xsl:stylesheet>
