<?xml version="1.0" encoding="UTF-8"?>
<!-- Dates, languages and musical forms as both formats code them. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:cw="urn:crosswalk"
    xmlns:value="urn:crosswalk:value">

  <!-- Field 005 has sixteen characters. The Sudoc writes thousandths of a second, and some systems only the day. -->
  <xsl:function name="value:timestamp" as="xs:string*">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:variable name="given" as="xs:string" select="translate($value, '-:. T', '')"/>
    <xsl:variable name="digits" as="xs:string" select="
        if (translate($given, '0123456789', '') eq '') then $given else replace($given, '\D.*', '')"/>
    <xsl:sequence select="
        if (string-length($digits) lt 8) then ()
        else (substring($digits || '000000', 1, 14) || '.' || substring($digits || '0000000', 15, 1), 'code-approximated'[$digits ne $given])"/>
  </xsl:function>

  <xsl:function name="cw:is-day" as="xs:boolean">
    <xsl:param name="date" as="xs:string"/>
    <xsl:sequence select="matches($date, '^[12]\d{3}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$')"/>
  </xsl:function>

  <!-- For a record that does not say when it was entered: the day of its cataloguing, of its last change, or today. -->
  <xsl:function name="cw:assumed-day" as="xs:string">
    <xsl:param name="record" as="element()"/>
    <xsl:sequence select="
        (($record/f801[cw:ind2(.) eq '0'] ! cw:first(., 'c'), $record/f005[1] ! substring(., 1, 8))[cw:is-day(.)], $options('today'))[1]"/>
  </xsl:function>

  <!-- The first year in the publication statements, for a record whose coded dates are missing. -->
  <xsl:function name="cw:imprint-year" as="xs:string?">
    <xsl:param name="dates" as="xs:string*"/>
    <xsl:sequence select="($dates ! tokenize(., '\D+'))[matches(., '^(1[4-9]|20)\d\d$')][1]"/>
  </xsl:function>

  <!-- An unknown code of three letters may be local or newer than the list, so it is kept. -->
  <xsl:function name="value:language-code" as="xs:string*">
    <xsl:param name="value" as="xs:string"/>
    <xsl:param name="field" as="element()"/>
    <xsl:param name="argument" as="xs:string"/>
    <xsl:sequence select="cw:language-code($value)"/>
  </xsl:function>

  <xsl:function name="cw:language-code" as="xs:string*">
    <xsl:param name="value" as="xs:string"/>
    <xsl:variable name="code" as="xs:string" select="lower-case(normalize-space($value))"/>
    <xsl:variable name="known" as="xs:string?" select="$codes('languages:given>code')($code)"/>
    <xsl:sequence select="
        if (exists($known)) then $known
        else if (matches($code, '^q[a-t][a-z]$')) then $code
        else if (matches($code, '^[a-z]{3}$')) then ($code, 'code-unknown')
        else ()"/>
  </xsl:function>

  <!-- Old records run their codes together: engfre. -->
  <xsl:function name="cw:one-language-each" as="xs:string*">
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:sequence select="
        for $subfield in $subfields
        return
          if (string-length($subfield) gt 6 and matches($subfield, '^[a-z]([a-zA-Z]{3})+$'))
          then (1 to string-length($subfield) idiv 3) ! (cw:code($subfield) || substring($subfield, . * 3 - 1, 3))
          else $subfield"/>
  </xsl:function>

  <!-- German catalogues put the continent in front of a country code (XA-DE); the ISSN Register writes three letters. -->
  <xsl:function name="cw:iso-place" as="xs:string">
    <xsl:param name="code" as="xs:string"/>
    <xsl:sequence select="($codes('countries:alpha3>unimarc')($code), replace(upper-case($code), '^X[A-M]-', ''))[1]"/>
  </xsl:function>

  <!-- Once its links are gone, a field with the same codes as an earlier one would only repeat it. -->
  <xsl:function name="cw:repeats-type" as="xs:boolean">
    <xsl:param name="field" as="element()"/>
    <xsl:param name="subfields" as="xs:string*"/>
    <xsl:param name="links" as="xs:string"/>
    <xsl:variable name="name" as="xs:string" select="local-name($field)"/>
    <xsl:sequence select="
        local-name($field/preceding-sibling::*[1]) eq $name
        and (some $other in $field/preceding-sibling::*[local-name() eq $name][contains(., $subfields[not(starts-with(., $links))][1])]
          satisfies deep-equal(cw:subfields($other)[not(starts-with(., $links))], $subfields[not(starts-with(., $links))]))"/>
  </xsl:function>

  <!-- What the RDA lists of content, media and carrier types call a code, in the language of cataloguing. -->
  <xsl:function name="cw:type-term" as="xs:string?">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="code" as="xs:string"/>
    <xsl:param name="language" as="xs:string"/>
    <xsl:sequence select="
        (if ($language eq 'fr') then $codes('resource-types:key>fr') else $codes('resource-types:key>en'))(concat($list, '-', $code))"/>
  </xsl:function>

  <xsl:function name="cw:type-code" as="xs:string?">
    <xsl:param name="list" as="xs:string"/>
    <xsl:param name="term" as="xs:string"/>
    <xsl:variable name="wording" as="xs:string" select="lower-case(normalize-space(translate($term, '.', '')))"/>
    <xsl:variable name="key" as="xs:string?" select="
        ($codes('resource-types:en>key')($wording), $codes('resource-types:fr>key')($wording))[starts-with(., $list)][1]"/>
    <xsl:sequence select="$key ! substring-after(., '-')"/>
  </xsl:function>

</xsl:stylesheet>
