<?xml version="1.0" encoding="UTF-8"?>
<!-- Numbers and addresses of records, in either direction. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:test="urn:crosswalk:test" xmlns:value="urn:crosswalk:value"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map">

  <xsl:variable name="catalogue-addresses" as="xs:string*" select="map:keys($words('catalogue-addresses'))"/>

  <!-- A control field holds an address alone, a data field in $a. -->
  <xsl:function name="test:catalogue-address" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="some $address in cw:values($subfields, 'a'), $known in $catalogue-addresses satisfies contains($address, $known)"/>
  </xsl:function>

  <!-- Whether the address ends in the record's own number. An ARK of the BnF shares eight digits with it. -->
  <xsl:function name="test:address-of-this-record" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="address" as="xs:string" select="normalize-space(cw:values($subfields, 'a')[1])"/>
    <xsl:variable name="number" as="xs:string" select="normalize-space($field/../f001[1])"/>
    <xsl:sequence select="
        contains($address, ':') and $number ne '' and (
          if (starts-with($number, 'FRBNF')) then contains($address, '12148/cb' || substring($number, 6, 8))
          else ends-with($address, $number)
            and not(contains('0123456789', substring($address, string-length($address) - string-length($number), 1))))"/>
  </xsl:function>

  <!-- "(DE-600)2389671-1": the source that the field gives in $2, or the library in $5, or else the Sudoc's
       institution in $1, goes in front. -->
  <xsl:function name="value:with-source" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="source" as="xs:string?" select="
        if (starts-with($value, '(')) then ()
        else if (contains($field, '&#9;2') or contains($field, '&#9;5'))
        then cw:subfields($field)[contains('25', cw:code(.))][1] ! normalize-space(substring(., 2))[.]
        else if (contains($field, '&#9;1')) then 'ILN' || normalize-space(cw:first($field, '1'))
        else 'FrPBN'[starts-with($value, 'FRBNF')]"/>
    <xsl:sequence select="if (exists($source)) then '(' || $source || ')' || $value else $value"/>
  </xsl:function>

  <!-- Whether a system number is the record's 001. OCLC pads its numbers in 001 with letters and zeros,
       and the ISSN Register hyphenates them there. -->
  <xsl:function name="cw:is-own-number" as="xs:boolean">
    <xsl:param name="number" as="xs:string"/>
    <xsl:param name="record" as="element()"/>
    <xsl:variable name="bare" as="xs:string*" select="
        (substring-after($number, ')'), string($record/f001[1])) ! replace(translate(., ' -', ''), '^(ocm|ocn|on)?0*(.)', '$2')"/>
    <xsl:sequence select="$bare[1] ne '' and $bare[1] eq $bare[2]"/>
  </xsl:function>

  <xsl:function name="cw:is-bnf-record" as="xs:boolean">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="starts-with($record/f001[1], 'FRBNF')"/>
  </xsl:function>

  <xsl:function name="test:has-number" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="contains($field, '&#9;a') or contains($field, '&#9;z')"/>
  </xsl:function>

</xsl:stylesheet>
