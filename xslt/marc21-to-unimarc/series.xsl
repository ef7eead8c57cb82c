<?xml version="1.0" encoding="UTF-8"?>
<!-- 490 to UNIMARC: what a row cannot say. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test">

  <xsl:function name="test:series-traced-alike" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="some $entry in $field/../f830 satisfies deep-equal(cw:title-words($entry), cw:title-words($field))"/>
  </xsl:function>

  <!-- 490 $a holds a series with its subseries. The rows find their numbers in $n and their names in $p. -->
  <xsl:function name="rule:series-statement" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        cw:apply($field, $plan,
          $subfields ! (if (starts-with(., 'a') and contains(., '. ')) then cw:series-parts('a', normalize-space(substring(., 2))) else .))"/>
  </xsl:function>

  <!-- Series titles abound in abbreviations that no list has, so a short word never ends one. -->
  <xsl:function name="cw:series-parts" as="xs:string+">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="stop" as="xs:integer?" select="
        cw:sentence-ends($text, 0)[matches(substring($text, 1, . - 1), '(\p{L}{5}|[aeéiouy]s?|\d{2}|\))$')][1]"/>
    <xsl:variable name="part" as="xs:string" select="if (exists($stop)) then substring($text, 1, $stop) else $text"/>
    <xsl:variable name="number" as="xs:string" select="substring-before($part, ', ')"/>
    <xsl:sequence select="
        if ($code eq 'p' and matches($number, '^(\S+ )?(\d+|[IVXL]+|\p{Lu})$|^\d+\S* \S+$'))
        then ('n' || $number, 'p' || substring-after($part, ', '))
        else $code || $part,
        $stop ! cw:series-parts('p', substring($text, . + 2))"/>
  </xsl:function>

</xsl:stylesheet>
