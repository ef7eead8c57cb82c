<?xml version="1.0" encoding="UTF-8"?>
<!-- Field 100, the fields of fixed positions, and content and media types. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:rule="urn:crosswalk:rule">

  <!-- It hangs on the leader, because UNIMARC needs a 100 even where the Sudoc has neither 100 nor 104. -->
  <xsl:function name="rule:sudoc-general-data" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="created" as="xs:string" select="(cw:sudoc-system-date($field/../f004[1]), $options('today'))[1]"/>
    <!-- An authority record takes the values of every IdRef record seen: an established heading, catalogued in French. -->
    <xsl:sequence select="
        if ($is-authority) then cw:field('100', '  ', 'a' || $created || 'afrey50      ba0')[empty($field/../f100)]
        else cw:sudoc-general-data($field/.., $created)"/>
  </xsl:function>

  <xsl:function name="cw:sudoc-general-data" as="xs:string+">
    <xsl:param name="record" as="element()"/>
    <xsl:param name="created" as="xs:string"/>
    <xsl:variable name="dates" as="xs:string*" select="$record/f100[1] ! cw:subfields(.)"/>
    <xsl:variable name="is-continuing" as="xs:boolean" select="cw:sudoc-is-continuing($record)"/>
    <xsl:variable name="coded-dates" as="xs:string" select="cw:sudoc-coded-dates(substring($record/f100[1], 1, 1), $dates, $is-continuing)"/>
    <xsl:variable name="given" as="xs:string*" select="$record/f104[1] ! cw:subfields(.)"/>
    <xsl:variable name="language" as="xs:string?" select="'ffre'[empty(cw:values($given, 'f')[normalize-space()])]"/>
    <xsl:variable name="general" as="xs:string" select="cw:sudoc-packed('104', ($given, $language))"/>
    <xsl:variable name="returning" as="xs:string*" select="cw:sudoc-date-subfields($coded-dates, $is-continuing)"/>
    <xsl:sequence select="
        cw:field('100', '  ', 'a' || $created || $coded-dates || substring($general, 19, 9) || '50      ' || substring($general, 36)),
        $dates[not(normalize-space() = tail($returning))]
          ! cw:finding(if (cw:code(.) eq 'd') then 'sudoc-display-date' else 'sudoc-code-not-converted', '100$' || cw:code(.), '100$a', substring(., 2), ''),
        if (empty($dates)) then cw:finding('sudoc-data-supplied', '100', '100$a/08', 'u', '')
        else if (substring($record/f100[1], 1, 2) != $returning[1] and $dates = tail($returning))
        then cw:finding('sudoc-date-type-inferred', '100', '100$a/08', cw:display($record/f100[1]), substring($coded-dates, 1, 1))
        else (),
        $language ! cw:finding('sudoc-data-supplied', '104$f', '100$a/22-24', substring(., 2), ''),
        cw:sudoc-codes-left-out('104', '100', $given, $general)"/>
  </xsl:function>

  <xsl:function name="rule:sudoc-positions" as="xs:string+">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="tag" as="xs:string" select="cw:tag($field)"/>
    <xsl:variable name="packed" as="xs:string*" select="cw:sudoc-packed($tag, $subfields)"/>
    <xsl:sequence select="
        if (empty($packed)) then cw:unmapped($field)
        else (cw:field($tag, substring($field, 1, 2), $packed), cw:sudoc-codes-left-out($tag, $tag, $subfields, $packed))"/>
  </xsl:function>

  <!-- A finding for each subfield that cannot be read back from the positions. -->
  <xsl:function name="cw:sudoc-codes-left-out" as="xs:string*">
    <xsl:param name="tag" as="xs:string"/>
    <xsl:param name="target" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="packed" as="xs:string*"/>
    <xsl:variable name="kept" as="xs:string*" select="cw:sudoc-unpacked($tag, $packed)"/>
    <xsl:sequence select="
        $subfields[not(cw:code(.) || normalize-space(substring(., 2)) = $kept)] ! cw:finding(
          if (translate(substring(., 2), '|# ', '')) then 'sudoc-code-not-converted' else 'sudoc-code-not-given',
          $tag || '$' || cw:code(.), $target, substring(., 2), '')"/>
  </xsl:function>

  <!-- Abes exports each RDA content or media type twice: as it is, and in ISBD codes. -->
  <xsl:function name="rule:sudoc-isbd-twin" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="type" as="xs:string" select="cw:tag($field) || ' ' || normalize-space(cw:first($field, 'c'))"/>
    <xsl:sequence select="
        $codes('sudoc-content-types:rda>form')($type) ! cw:field(cw:tag($field), ' 1', (
          cw:values($subfields, 'P') ! ('6z' || .), 'a' || ., $codes('sudoc-content-types:rda>qualifiers')($type) ! ('b' || .)))"/>
  </xsl:function>

</xsl:stylesheet>
