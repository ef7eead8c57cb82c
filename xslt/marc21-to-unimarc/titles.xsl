<?xml version="1.0" encoding="UTF-8"?>
<!-- 245 and the variant titles to UNIMARC: reading their ISBD punctuation. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test" xmlns:value="urn:crosswalk:value">

  <xsl:function name="rule:title-statement" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="has-second-title" as="xs:boolean" select="
        contains($field, ' ;&#9;b') and contains('ai', substring($field/../fLDR, 19, 1))"/>
    <xsl:variable name="read" as="xs:string*" select="
        $subfields ! (
          if (starts-with(., 'c') and (contains(., ' / ') or contains(., ' = '))) then cw:responsibility-parts(normalize-space(substring(., 2)))
          else if ($has-second-title and starts-with(., 'b')) then 'A' || substring(., 2)
          else .)"/>
    <xsl:sequence select="cw:apply($field, $plan, if (contains($field, '[')) then cw:with-own-brackets($read, false()) else $read)"/>
  </xsl:function>

  <!-- $c holds the rest of the area. A slash in it follows another title, which began at an equals sign ($D)
       or a full stop ($C). -->
  <xsl:function name="cw:responsibility-parts" as="xs:string*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="slash" as="xs:integer" select="cw:offset-outside-brackets($text, ' / ', 0)"/>
    <xsl:variable name="before" as="xs:string" select="substring($text, 1, $slash)"/>
    <xsl:variable name="equals" as="xs:integer" select="cw:offset-outside-brackets($before, ' = ', 0)"/>
    <xsl:variable name="stops" as="xs:integer*" select="cw:sentence-ends($before, 0)"/>
    <xsl:variable name="stop" as="xs:integer?" select="($stops[not(contains(substring($before, .), ' ; '))], $stops[last()])[1]"/>
    <xsl:sequence select="
        if ($equals gt 0)
        then ('c' || substring($before, 1, $equals), 'D' || substring($before, $equals + 4), cw:responsibility-parts(substring($text, $slash + 4)))
        else if (exists($stop))
        then ('c' || substring($before, 1, $stop), 'C' || substring($before, $stop + 2), cw:responsibility-parts(substring($text, $slash + 4)))
        else cw:parallel-responsibility('c', $text)"/>
  </xsl:function>

  <xsl:function name="cw:parallel-responsibility" as="xs:string+">
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="text" as="xs:string"/>
    <xsl:variable name="equals" as="xs:integer" select="cw:offset-outside-brackets($text, ' = ', 0)"/>
    <xsl:sequence select="
        if ($equals eq 0) then $code || $text
        else ($code || substring($text, 1, $equals), cw:parallel-responsibility('P', substring($text, $equals + 4)))"/>
  </xsl:function>

  <!-- Where each full stop stands that parts two elements: outside brackets, before a capital or a figure,
       and not after an initial or an abbreviation. -->
  <xsl:function name="cw:sentence-ends" as="xs:integer*">
    <xsl:param name="text" as="xs:string"/>
    <xsl:param name="skipped" as="xs:integer"/>
    <xsl:variable name="offset" as="xs:integer" select="cw:offset-outside-brackets($text, '. ', $skipped)"/>
    <xsl:if test="$offset gt 0">
      <xsl:variable name="sentence" as="xs:string" select="substring($text, 1, $offset + 1)"/>
      <xsl:sequence select="
          ($offset + 1)[matches(substring($text, $offset + 3, 1), '[\p{Lu}\d\[]')]
            [ends-with($sentence, '...') or cw:without-stop($sentence) ne $sentence],
          cw:sentence-ends($text, $offset + 1)"/>
    </xsl:if>
  </xsl:function>

  <!-- The letter of "Part B." is no initial. -->
  <xsl:function name="value:part-number" as="xs:string">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="if (ends-with($value, '.')) then replace($value, '((^| )\p{Lu})\.$', '$1') else $value"/>
  </xsl:function>

  <!-- A variant title with no parts, dates or remarks. -->
  <xsl:function name="test:bare-title" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="every $subfield in $subfields satisfies not(contains('defghinp', cw:code($subfield)))"/>
  </xsl:function>

  <xsl:function name="test:key-title-is-title-proper" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="empty(cw:values($subfields, 'b')) and deep-equal(cw:title-words($field), cw:title-words($field/../f245[1]))"/>
  </xsl:function>

  <!-- The words of a title and its parts, for comparison. -->
  <xsl:function name="cw:title-words" as="xs:string*">
    <xsl:param name="field" as="element()?"/>
    <xsl:sequence select="$field ! cw:subfields(.)[contains('anp', cw:code(.))] ! cw:words-of(translate(substring(., 2), '=', ' '))"/>
  </xsl:function>

</xsl:stylesheet>
