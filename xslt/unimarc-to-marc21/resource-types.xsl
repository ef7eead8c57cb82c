<?xml version="1.0" encoding="UTF-8"?>
<!-- Content, media and carrier types: 181, 182, 183 and 283 become 336, 337 and 338, with their terms. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:map="http://www.w3.org/2005/xpath-functions/map" xmlns:rule="urn:crosswalk:rule" xmlns:test="urn:crosswalk:test">

  <!-- A field in ISBD codes says nothing new beside its twin in RDA codes. -->
  <xsl:function name="rule:resource-type" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        if ($field/self::f183) then cw:resource-type($field, $plan, $subfields, 'carrier')
        else if (not(contains($field, '&#9;c')) and (if ($field/self::f181) then $field/../f181 else $field/../f182)[contains(., '&#9;c')]) then ()
        else cw:resource-type($field, $plan, $subfields, if ($field/self::f181) then 'content' else 'media')"/>
  </xsl:function>

  <xsl:function name="cw:resource-type" as="xs:string*">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="plan" as="map(*)"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="list" as="xs:string"/>
    <xsl:variable name="language" as="xs:string" select="cw:language($field/..)"/>
    <!-- Nearly every 181 and 182 has one RDA code and its source, after a link or none. -->
    <xsl:variable name="code" as="xs:string" select="substring-before(substring-after($field, '&#9;c'), '&#9;2rda')"/>
    <xsl:variable name="term" as="xs:string?" select="
        if ($list ne 'carrier' and count($subfields) eq (if (starts-with($subfields[1], '6')) then 3 else 2))
        then cw:type-term($list, $code, $language) else ()"/>
    <xsl:variable name="lines" as="xs:string*" select="
        if ($term) then concat($plan('to'), '   &#9;a', $term, '&#9;b', $code, '&#9;2rda', $list)
        else cw:resource-types($list, $plan('to'), $subfields, $language)"/>
    <xsl:sequence select="
        if (empty($lines)) then (if ($subfields[contains('abc', cw:code(.))][normalize-space(substring(., 2))][1]) then cw:unmapped($field) else ())
        else (
          if (cw:repeats-type($field, $subfields, '6')) then () else $lines,
          if ($term) then () else cw:unplaced($field, $plan, $subfields[not(contains('abc268', substring(., 1, 1)))]),
          if ($list eq 'carrier' and contains($field, '&#9;6') and exists($field/../f183[2]))
          then cw:finding('field-link-dropped', '183$6', '', cw:first($field, '6'), '') else ())"/>
  </xsl:function>

  <!-- One field for each code, or none if an ISBD code has no RDA type. A code from another list keeps its source. -->
  <xsl:function name="cw:resource-types" as="xs:string*">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="to" as="xs:string"/>
    <xsl:param name="written" as="xs:string*"/>
    <xsl:param name="language" as="xs:string"/>
    <xsl:variable name="subfields" as="xs:string*" select="
        $written ! concat(substring(., 1, 1), normalize-space(substring(., 2)))[string-length() gt 1]"/>
    <xsl:variable name="stated" as="xs:string*" select="cw:values($subfields, 'c')"/>
    <xsl:variable name="given" as="xs:string*" select="
        if ($list eq 'carrier') then (cw:values($subfields, 'a'), $stated) ! ($codes('french-carriers:rdafr>rda')(.), .)[1]
        else if (exists($stated)) then $stated
        else cw:isbd-keys($list, $subfields) ! (substring-after($codes('resource-types:isbd>key')(.), '-'))"/>
    <xsl:variable name="source" as="xs:string" select="substring($subfields[starts-with(., '2')][1], 2)"/>
    <xsl:variable name="part" as="xs:string" select="string-join(cw:values($subfields, '8'), ' ; ')"/>
    <xsl:sequence select="
        if ($given = '') then ()
        else for $code in distinct-values($given)
        return
          let $term := cw:type-term($list, $code, $language)[$source eq '' or starts-with(lower-case($source), 'rda') or empty($stated)]
          return concat(
            if ($term) then concat($to, '   &#9;a', $term, '&#9;b', $code, '&#9;2rda', $list)
            else concat($to, '   &#9;b', $code, '&#9;2'[$source], $source),
            '&#9;3'[$part], $part)"/>
  </xsl:function>

  <!-- For each $a of a 181, its form and the qualifiers of the $b that follows, as in b/xb2e. The parts that do not
       tell RDA types apart are levelled. -->
  <xsl:function name="cw:isbd-keys" as="xs:string*">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        for $index in 1 to count($subfields), $form in $subfields[$index][starts-with(., 'a')] ! substring(., 2, 1)
        return
          if ($list eq 'media') then $form
          else
            let $given := translate(substring($subfields[$index + 1][starts-with(., 'b')], 2) || 'xxx', '# |', 'xxx'),
              $sense := if (contains(substring($given, 4), 'd') and not(contains(substring($given, 4), 'e'))) then 'd' else 'x',
              $known := $codes('resource-types:isbd>key')
            return
              (((substring($given, 1, 3), substring($given, 1, 2) || '2', substring($given, 1, 1) || 'b2', substring($given, 1, 1) || 'xx', 'xxx')
                ! ($form || '/' || . || $sense))[map:contains($known, .)], '?')[1]"/>
  </xsl:function>

  <!-- A term that a 183 already codes makes no second 338. -->
  <xsl:function name="test:carrier-coded" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:variable name="coded" as="xs:string*" select="
        $field/../f183 ! cw:subfields(.)[contains('ac', cw:code(.))] ! substring(., 2) ! ($codes('french-carriers:rdafr>rda')(.), .)[1]"/>
    <xsl:variable name="terms" as="xs:string*" select="cw:values($subfields, 'a')"/>
    <xsl:sequence select="exists($terms) and (every $term in $terms satisfies cw:type-code('carrier', $term) = $coded)"/>
  </xsl:function>

</xsl:stylesheet>
